package org.patina.lang.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
  private static final List<String> KNOWN =
      List.of("Worn", "Broken", "S10", "S100", "age_replacement");

  @ParameterizedTest
  @CsvSource({
    "worn,Worn",
    "Wron,Worn",
    "Borkn,",
    "Brokken,Broken",
    "BRKOEN,Broken",
    "s100,S100",
    "age_replacment,age_replacement",
    "x,",
    "Shiny,"
  })
  void offersOnlyANearWord(String typed, @Nullable String meant) {
    assertThat(Suggestions.closest(typed, KNOWN)).isEqualTo(Optional.ofNullable(meant));
  }
}
