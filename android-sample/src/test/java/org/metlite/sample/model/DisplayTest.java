package org.metlite.sample.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en|20,5|20.5",
        "en|1,500|NaN",
        "en|1.500|1.5",
        "de|1.500|NaN",
        "de|1,500|1.5",
        "de|-,5|-0.5",
        "en|1e3|NaN",
        "en|2d|NaN",
        "en|-|NaN"
      })
  void readsOnlyWhatIsClear(String language, String typed, double value) {
    assertThat(Double.valueOf(new Display(Locale.forLanguageTag(language), false).parse(typed)))
        .isEqualByComparingTo(value);
  }

  @Property(seed = "1", tries = 300)
  void readsWhatItWritesInAnyLanguage(
      @ForAll @DoubleRange(min = -2000, max = 2000) double value,
      @ForAll @IntRange(max = 4) int language) {
    Display display =
        new Display(
            Locale.forLanguageTag(List.of("en", "de", "fr", "ar", "fa").get(language)), false);
    assertThat(display.parse(display.format(value, 2))).isEqualTo(value);
  }
}
