package recoup.model.vehicle;

import com.google.common.collect.ImmutableMap;

/** The four regions of the US Census Bureau, with their states. */
final class Regions {
  private static final ImmutableMap<String, String> REGIONS =
      Spellings.groups(
          "Northeast CT Connecticut ME Maine MA Massachusetts NH NewHampshire RI RhodeIsland VT"
              + " Vermont NJ NewJersey NY NewYork PA Pennsylvania",
          "Midwest IL Illinois IN Indiana MI Michigan OH Ohio WI Wisconsin IA Iowa KS Kansas MN"
              + " Minnesota MO Missouri NE Nebraska ND NorthDakota SD SouthDakota",
          "South DE Delaware DC DistrictOfColumbia WashingtonDC FL Florida GA Georgia MD Maryland"
              + " NC NorthCarolina SC SouthCarolina VA Virginia WV WestVirginia AL Alabama KY"
              + " Kentucky MS Mississippi TN Tennessee AR Arkansas LA Louisiana OK Oklahoma TX"
              + " Texas",
          "West AZ Arizona CO Colorado ID Idaho MT Montana NV Nevada NM NewMexico UT Utah WY"
              + " Wyoming AK Alaska CA California HI Hawaii OR Oregon WA Washington");

  private Regions() {}

  /** The region of a state or region's key; any other place is {@code other}. */
  static String of(String key) {
    return REGIONS.getOrDefault(key, Feature.OTHER);
  }
}
