package recoup.kinds.core;

/**
 * What users see of a kind of model.
 *
 * @param name the word in its table's first row, and on the command line
 * @param title what a sentence calls it, in lower case
 * @param fitFunction the worksheet function that fits it
 * @param button its button's label on the ribbon
 * @param tip that button's help
 */
public record KindLabels(
    String name, String title, String fitFunction, String button, String tip) {}
