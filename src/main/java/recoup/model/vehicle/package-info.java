/** Vehicles: their names, features and usage, and the catalogue that fills in what is left out. */
@NullMarked
package recoup.model.vehicle;

import org.jspecify.annotations.NullMarked;
