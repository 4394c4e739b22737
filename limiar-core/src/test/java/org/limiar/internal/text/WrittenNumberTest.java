package org.limiar.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenNumberTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,05        | 0.05
          3.488,52    | 3488.52
          R$ 314,83   | 314.83
          -R$ 1.000,5 | -1000.5
          1,234.5     | 1234.5
          1.234.567   | 1234567
          1 234,5     | 1234.5
          0,123       | 0.123
          1234,567    | 1234.567
          60,5%       | 0.605
          1,5e-3      | 0.0015
          −2          | -2
          """)
  void hasOneReading(String text, double expected) {
    WrittenNumber number = WrittenNumber.of(text).orElseThrow();
    assertThat(number.isAmbiguous()).isFalse();
    assertThat(number.value()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,234", "1.234", "R$ 40.000"})
  void hasTwoReadings(String text) {
    assertThat(WrittenNumber.of(text).orElseThrow().isAmbiguous()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "...", "-", "1,2,3", "1.2.3", "1 2", "NaN", "0x10", "1d", "--1"})
  void isNoNumber(String text) {
    assertThat(WrittenNumber.of(text)).isEmpty();
  }
}
