package recoup.kinds.drivers;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import java.util.Map;
import java.util.stream.Stream;
import recoup.base.Names;
import recoup.model.pd.Ending;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;

/** Reads what became of a loan, from a flag or from the words that lenders use. */
public final class OutcomeWords {
  public static final Role OUTCOME =
      Role.of(
              "outcome",
              "default, prepaid or open; or 1 for a default and 0 otherwise",
              "loan status",
              "final status",
              "default",
              "defaulted",
              "default flag",
              "bad flag")
          .asText();

  private static final ImmutableMap<String, Ending> WORDS =
      Streams.concat(
              words(
                  Ending.DEFAULT,
                  "default defaulted d chargeoff chargedoff writeoff writtenoff repossessed"
                      + " repossession repo foreclosed foreclosure liquidated loss bad 1 true yes"
                      + " y"),
              words(
                  Ending.PREPAID,
                  "prepaid prepay prepayment p paid paidoff payoff paidinfull fullypaid repaid"
                      + " refinanced earlypayoff"),
              words(
                  Ending.OPEN,
                  "open current active live performing outstanding censored matured good 0 false no"
                      + " n"))
          .collect(ImmutableMap.toImmutableMap(Map.Entry::getKey, Map.Entry::getValue));

  private OutcomeWords() {}

  private static Stream<Map.Entry<String, Ending>> words(Ending ending, String keys) {
    return Splitter.on(' ').splitToStream(keys).map(key -> Map.entry(key, ending));
  }

  /** A blank makes the row unusable. An unknown word fails the fit, since it may mean default. */
  public static Ending read(Row row, Column column) {
    String text = row.text(column);
    if (text.isEmpty()) {
      throw row.unusable(column, "is missing");
    }
    Ending ending = WORDS.get(text);
    if (ending == null && !text.startsWith("-") && !text.startsWith("0.1")) {
      ending = WORDS.get(Names.key(text));
    }
    if (ending == null) {
      throw row.field(column).wrongKind("default, prepaid or open, or else 1 for a default and 0");
    }
    return ending;
  }
}
