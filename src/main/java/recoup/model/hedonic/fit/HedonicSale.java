package recoup.model.hedonic.fit;

import java.util.List;
import java.util.OptionalDouble;
import recoup.model.vehicle.Cohort;

/**
 * One sale, as the hedonic fit takes it.
 *
 * @param mileage in miles
 * @param levels one for each of the fit's traits
 */
public record HedonicSale(
    int month,
    double price,
    OptionalDouble msrp,
    double mileage,
    Cohort cohort,
    String vin,
    List<String> levels) {}
