/** The statistics by which a validator judges a model's predictions. */
@NullMarked
package recoup.model.validation;

import org.jspecify.annotations.NullMarked;
