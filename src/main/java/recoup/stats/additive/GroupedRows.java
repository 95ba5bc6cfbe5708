package recoup.stats.additive;

/** Rows held in memory, with those of each group together. Several threads may read them. */
public interface GroupedRows {
  int groups();

  /** A group's first row. That of the group after the last is the number of rows. */
  int start(int group);

  /** New covariates with the slots that these rows fill. */
  Covariates blank();

  void read(int row, Covariates into);

  default int size() {
    return start(groups());
  }
}
