package recoup.stats.additive;

/** Finds a row's cells of a term, and its multiplier. It is the term in a form quick to read. */
final class CellFinder {
  private final int[] slots;
  private final int[] sizes;
  private final boolean worded;
  private final Regressor[] times;

  CellFinder(AdditiveTerm term) {
    this.slots = term.by().stream().mapToInt(Factor::slot).toArray();
    this.sizes = term.by().stream().mapToInt(factor -> factor.levels().size()).toArray();
    this.worded = slots.length > 0 && slots[slots.length - 1] == Factor.WORDS;
    this.times = term.times().toArray(new Regressor[0]);
  }

  /** One, or for a term of words as many as the row has. */
  int count(Covariates row) {
    return worded ? row.words().length : 1;
  }

  /** The row's nth cell; negative if it has a level that is unseen. */
  long cell(Covariates row, int nth) {
    long cell = 0;
    for (int i = 0; i < slots.length; i++) {
      int code = slots[i] == Factor.WORDS ? row.words()[nth] : row.level(slots[i]);
      if (code < 0) {
        return -1;
      }
      cell = cell * sizes[i] + code;
    }
    return cell;
  }

  double multiplier(Covariates row) {
    double product = 1;
    for (Regressor number : times) {
      product *= number.standard(row);
    }
    return product;
  }
}
