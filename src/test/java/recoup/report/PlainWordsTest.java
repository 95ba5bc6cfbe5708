package recoup.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fit's remarks, as a report words them. */
class PlainWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model_ii_rules shows which.|The table of Model II's rules shows which.",
        "a higher min_leaf steadies them|a higher minimum leaf size (min_leaf) steadies them",
        "In Model I, loan_age and fico cancel.|In Model I, loan age in months and credit score"
            + " cancel.",
        "Columns read: model_year=Yr; price=Price.|Columns read: model year from \"Yr\"; price."
      })
  void aRawNameBecomesWords(String remark, String shown) {
    assertThat(PlainWords.of(remark)).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "my_sales.csv: the column sale_dt has \"n_a\" and $5",
        "Fit with at_default=TRUE, or with ltv=MTM_LTV."
      })
  void whatTheUserWroteOrMustTypeStays(String remark) {
    assertThat(PlainWords.of(remark)).isEqualTo(remark);
  }
}
