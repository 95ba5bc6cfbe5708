package recoup.model.residual.equation;

/** A named share of a logit, with anything that its reader should know. */
public record Term(String name, double logit, String note) {}
