package org.patina.api.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.api.tests.Samples.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the exported API to what api.txt has promised. */
class ApiRecordTest {
  private static final Path MODULE = ROOT.resolve("tests/org.patina.api.tests");
  private static final Pattern QUALIFIED = Pattern.compile("([a-z]\\w*\\.)+[A-Z][\\w$]*");

  @Test
  void theApiIsAsRecorded() throws Exception {
    Path record = MODULE.resolve("api.txt");
    List<String> recorded = Files.readAllLines(record);
    List<String> now = ApiRecord.of(Exports.types());
    assertThat(ApiRecord.breaks(recorded, now))
        .as("Changes that break programs written against a release. Undo them.")
        .isEmpty();
    Path grown = Files.createDirectories(MODULE.resolve("target")).resolve("api.txt");
    Files.writeString(grown, String.join("\n", now) + "\n");
    assertThat(now.stream().filter(line -> !recorded.contains(line)))
        .as("The API has grown. To promise this for good, copy %s to %s.", grown, record)
        .isEmpty();
  }

  @Test
  void everyOtherExportedPackageIsInternal() throws IOException {
    assertThat(Exports.packages().keySet())
        .as("Packages exported without x-internal:=true or x-friends")
        .containsExactly(
            "org.patina.api",
            "org.patina.engine",
            "org.patina.engine.blueprint",
            "org.patina.engine.law",
            "org.patina.engine.policy",
            "org.patina.engine.strategy");
  }

  @Test
  void noSignatureNamesAnInternalType() throws Exception {
    assertThat(leaks(Exports.types())).isEmpty();
  }

  public interface Before {
    List<String> names();
  }

  public interface Retyped {
    List<Integer> names();
  }

  public interface Demanding {
    List<String> names();

    int count();
  }

  public interface Descended extends Runnable {
    List<String> names();
  }

  public interface Grown {
    List<String> names();

    default List<Samples> more() {
      return List.of();
    }
  }

  @Test
  void theGuardsTellABreakFromGrowth() {
    assertThat(breaksOf(Retyped.class))
        .contains("gone: T: abstract java.util.List<String> names()");
    assertThat(breaksOf(Demanding.class))
        .containsExactly("must now be implemented: T: abstract int count()");
    assertThat(breaksOf(Descended.class)).hasSize(1);
    assertThat(breaksOf(Grown.class)).isEmpty();
    assertThat(leaks(List.of(Grown.class))).hasSize(1);
  }

  private static List<String> breaksOf(Class<?> after) {
    return ApiRecord.breaks(anonymous(Before.class), anonymous(after));
  }

  private static List<String> anonymous(Class<?> type) {
    return ApiRecord.of(List.of(type)).stream().map(it -> it.replace(type.getName(), "T")).toList();
  }

  private static List<String> leaks(List<Class<?>> types) {
    Set<String> exported = types.stream().map(Class::getName).collect(Collectors.toSet());
    return ApiRecord.of(types).stream()
        .filter(
            line ->
                QUALIFIED
                    .matcher(line)
                    .results()
                    .map(MatchResult::group)
                    .anyMatch(name -> !name.startsWith("java.") && !exported.contains(name)))
        .toList();
  }
}
