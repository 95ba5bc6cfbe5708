package recoup.stats.additive;

/**
 * What is believed of a column's coefficient: that it differs from that of the column {@code
 * parent}, or from 0 if that is negative, by N(0, τ · {@code span}).
 *
 * @param variance the name of τ
 * @param start the first guess at τ
 */
record Prior(String variance, double start, int parent, double span) {
  static Prior around0(String variance, double start) {
    return new Prior(variance, start, -1, 1);
  }
}
