package org.patina.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.patina.model.Band;
import org.patina.model.Dataset;
import org.patina.model.DateOrder;
import org.patina.model.DecimalMark;
import org.patina.model.FailureTimes;
import org.patina.model.MissingValue;
import org.patina.model.PatinaFactory;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.State;
import org.patina.model.YearColumns;

/** Each line of a {@code data} block can be added, changed and removed in a live model. */
class DataEditsTest {
  private static final String START =
      """
      component Pump {
        state Good
      }

      data Log of Pump {
        file "log.xlsx"
      """;

  private static final String FULL =
      START
          + """
            sheet "2024"
            decimal comma
            dates start with day
            years 2000 to 2013
            ages in months
            missing "n/a"
            ranges { -5 to 70.5: Good }
            failure times unknown
            split at repairs
          }
          """;

  @Test
  void everyLineIsWrittenInItsPlace() {
    var live = new Live(START + "}\n");
    Dataset data = live.first(Dataset.class);
    YearColumns years = PatinaFactory.eINSTANCE.createYearColumns();
    years.setFirst(2000.0);
    years.setLast(2013.0);
    MissingValue missing = PatinaFactory.eINSTANCE.createMissingValue();
    missing.setCell("n/a");
    Band band = PatinaFactory.eINSTANCE.createBand();
    band.setLow(-5.0);
    band.setHigh(70.5);
    band.setFinding(live.first(State.class));
    data.setSplitAtRepairs(true);
    data.setFailureTimes(FailureTimes.UNKNOWN);
    data.getBands().add(band);
    data.getMissing().add(missing);
    data.setAgeUnit("months");
    data.setYears(years);
    data.setDateOrder(DateOrder.DAY_FIRST);
    data.setDecimalMark(DecimalMark.COMMA);
    data.setSheet("2024");
    assertThat(live.saved()).isEqualTo(FULL);
  }

  @Test
  void aChangeTouchesOnlyItsWord() {
    var live = new Live(FULL);
    live.first(Dataset.class).setDateOrder(DateOrder.MONTH_FIRST);
    live.first(YearColumns.class).setLast(2020.0);
    live.first(Band.class).setLow(1.0);
    live.first(State.class).setName("Sound");
    assertThat(live.saved())
        .isEqualTo(
            FULL.replace("with day", "with month")
                .replace("2013", "2020")
                .replace("-5", "1")
                .replace("Good", "Sound"));
  }

  @Test
  void whatIsClearedLosesItsLine() {
    var live = new Live(FULL);
    Dataset data = live.first(Dataset.class);
    Literals.DATASET.getEStructuralFeatures().stream()
        .filter(it -> it != Literals.DATASET__COMPONENT && it != Literals.DATASET__FILE)
        .forEach(data::eUnset);
    assertThat(live.saved()).isEqualTo(START + "}\n");
  }
}
