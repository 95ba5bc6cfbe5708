package recoup.model.collateral;

import java.util.List;

/**
 * What an index says that a vehicle is worth.
 *
 * @param cautions a short phrase for each reason why the data support the value only weakly
 */
public record IndexValue(double value, List<String> cautions) {
  public IndexValue {
    cautions = List.copyOf(cautions);
  }
}
