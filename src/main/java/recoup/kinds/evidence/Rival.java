package recoup.kinds.evidence;

/**
 * Another method to fit to the same rows.
 *
 * @param name what a sentence calls it: "the hedonic method"
 * @param kind the name of its kind of model
 * @param options those that replace the fit's own. A blank value takes one away
 */
public record Rival(String name, String kind, String options) {}
