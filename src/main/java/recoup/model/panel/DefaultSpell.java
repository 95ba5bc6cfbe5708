package recoup.model.panel;

/**
 * One default, from its start to its end. Either month may have no row of its own.
 *
 * @param firstRow the row that first shows the default
 * @param endRow the last row whose collections belong to it
 * @param endBalance what was owed at the end; NaN if unknown
 */
public record DefaultSpell(
    int month, int firstRow, Outcome outcome, int endMonth, int endRow, double endBalance) {}
