package org.patina.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.lang.value.ColumnRole;
import org.patina.table.Column;
import org.patina.table.Conventions;
import org.patina.table.Row;
import org.patina.table.Table;

/** Which column of a table of records has which role: as the user says, or as its heading does. */
final class RecordColumns {
  private static final int SAMPLE = 50;
  private static final Pattern YEAR =
      Pattern.compile("(\\D*)((?:1[89]|2[01])\\d\\d)(?:[.,]0+)?(\\D*)");

  private static final String UNITS = "years?|months?|weeks?|days?|hours?|km|miles|cycles";

  /** In the order in which roles take their columns: "Date installed" is not the date. */
  private static final List<Map.Entry<ColumnRole, String>> WORDS =
      List.of(
          Map.entry(
              ColumnRole.INSTALLED,
              "install\\w*|built|commission\\w*|construct\\w*|in service( since)?|baujahr"),
          Map.entry(ColumnRole.ENTRY, "entry|entered|truncat\\w*"),
          Map.entry(ColumnRole.LAST_WORKING, "last working|last seen working"),
          Map.entry(ColumnRole.DATE, "date|datum|inspected|visited|timestamp"),
          Map.entry(ColumnRole.AGE, "age|time|life|lifetime|duration|alter|mileage|" + UNITS),
          Map.entry(
              ColumnRole.CONDITION,
              "condition|state|status|grade|rating|score|class|zustand|wear|thickness|depth|measure(ment)?|reading|level|value"),
          Map.entry(ColumnRole.FAILED, "failed|failure|event|broken|outcome"),
          Map.entry(
              ColumnRole.ASSET,
              "asset|id|tag|unit|serial|equipment|component|item|machine|object|subject|\\w*num(ber)?|no|nr|name"));

  final Map<ColumnRole, Column> roles = new EnumMap<>(ColumnRole.class);

  /** By rising year; empty unless the table has one column a year. */
  final NavigableMap<Integer, Column> years = new TreeMap<>();

  private final Table table;
  private final List<Row> sample;
  private final Map<ColumnRole, List<Column>> candidates = new EnumMap<>(ColumnRole.class);

  private RecordColumns(Table table, Map<ColumnRole, String> given) {
    this.table = table;
    sample = table.first(SAMPLE);
    given.forEach((role, heading) -> roles.put(role, table.column(heading)));
    if (Stream.of(ColumnRole.AGE, ColumnRole.DATE, ColumnRole.CONDITION, ColumnRole.FAILED)
        .noneMatch(given::containsKey)) {
      findYears();
    }
    for (Column column : free()) {
      WORDS.stream()
          .filter(it -> words(column).matches("(.* )?(" + it.getValue() + ")( .*)?"))
          .findFirst()
          .ifPresent(
              it ->
                  candidates
                      .computeIfAbsent(byCells(it.getKey(), column), role -> new ArrayList<>())
                      .add(column));
    }
  }

  static Table open(Path file, Conventions conventions, ImportOptions options) {
    return options.columns().isEmpty()
        ? Table.openGuessingHeader(file, conventions)
        : Table.open(file, conventions, List.copyOf(options.columns().values()));
  }

  /** Whether a column tells the time, in a table that has too many rows or words for a matrix. */
  static boolean resemblesRecords(Table table) {
    var found = new RecordColumns(table, Map.of());
    List<String> headings = table.columns().stream().map(it -> Labels.key(it.heading())).toList();
    // Only a matrix repeats its headings down a column.
    boolean mirrored =
        table.columns().stream()
            .anyMatch(
                column ->
                    found
                            .cells(column)
                            .filter(it -> !Labels.isNumber(it))
                            .map(Labels::key)
                            .distinct()
                            .filter(headings::contains)
                            .count()
                        > (column.index() == 0 ? 0 : 1));
    boolean timed =
        found.candidates.containsKey(ColumnRole.AGE)
            || found.candidates.containsKey(ColumnRole.DATE);
    return !mirrored
        && (!found.years.isEmpty()
            || (timed
                && (found.candidates.size() > 1 || found.sample.size() > headings.size() + 2)));
  }

  /** Every role that the records need has its column afterwards. */
  static RecordColumns of(Table table, ImportOptions options) {
    var found = new RecordColumns(table, options.columns());
    boolean lives =
        options.content() == null
            ? found.holdsLives()
            : options.content() == ImportOptions.Content.LIFETIMES;
    for (ColumnRole role : options.columns().keySet()) {
      if (!role.suits(lives)) {
        throw new Refusal(
            "A table of "
                + (lives ? "lifetimes" : "visits")
                + " has no column `"
                + role.word()
                + "`. Leave it out.");
      }
    }
    if (lives) {
      found.years.clear();
      found.candidates.computeIfAbsent(ColumnRole.FAILED, it -> found.outcomes());
      found.require(ColumnRole.FAILED);
      found.take(ColumnRole.ENTRY);
      found.take(ColumnRole.LAST_WORKING);
    } else {
      found.require(ColumnRole.ASSET);
    }
    found.time(lives);
    if (!lives && found.years.isEmpty()) {
      found.require(ColumnRole.CONDITION);
    }
    return found;
  }

  boolean lives() {
    return roles.containsKey(ColumnRole.FAILED);
  }

  /** The columns that hold a condition. */
  List<Column> conditions() {
    return years.isEmpty()
        ? Stream.ofNullable(roles.get(ColumnRole.CONDITION)).toList()
        : List.copyOf(years.values());
  }

  /** The unit that the heading of the ages names, in the singular. */
  Optional<String> ageUnit() {
    Column ages = roles.get(ColumnRole.AGE);
    String words =
        ages == null
            ? ""
            : words(ages).replaceAll("\\b(h|hrs?)\\b", "hours").replaceAll("\\byrs?\\b", "years");
    Matcher unit = Pattern.compile("\\b(" + UNITS + ")\\b").matcher(words);
    return unit.find() ? Optional.of(unit.group(1).replaceFirst("s$", "")) : Optional.empty();
  }

  private boolean holdsLives() {
    if (roles.containsKey(ColumnRole.FAILED)
        || roles.containsKey(ColumnRole.CONDITION)
        || !years.isEmpty()) {
      return roles.containsKey(ColumnRole.FAILED);
    }
    List<Column> states = candidates.getOrDefault(ColumnRole.CONDITION, List.of());
    boolean named = roles.containsKey(ColumnRole.ASSET) || candidates.containsKey(ColumnRole.ASSET);
    return states.isEmpty()
        ? candidates.containsKey(ColumnRole.FAILED)
        : !named && states.equals(outcomes());
  }

  /** A "Status" that says failed or censored in words. A 1 there could mean either. */
  private List<Column> outcomes() {
    return candidates.getOrDefault(ColumnRole.CONDITION, List.of()).stream()
        .filter(
            it ->
                cells(it)
                    .allMatch(
                        cell ->
                            cell.matches(
                                "(?i)fail(ed|ure)|censored|suspen(ded|sion)|working|running")))
        .toList();
  }

  private void time(boolean lives) {
    if (years.isEmpty()
        && !roles.containsKey(ColumnRole.DATE)
        && !roles.containsKey(ColumnRole.INSTALLED)) {
      take(ColumnRole.AGE);
    }
    if (roles.containsKey(ColumnRole.AGE)) {
      return;
    }
    if (years.isEmpty() && !take(ColumnRole.DATE)) {
      require(roles.containsKey(ColumnRole.INSTALLED) ? ColumnRole.DATE : ColumnRole.AGE);
    } else if (lives) {
      require(ColumnRole.INSTALLED);
    } else {
      take(ColumnRole.INSTALLED);
    }
  }

  private boolean take(ColumnRole role) {
    List<Column> fitting = candidates.getOrDefault(role, List.of());
    String plain =
        WORDS.stream().filter(it -> it.getKey() == role).findFirst().orElseThrow().getValue();
    List<Column> exact = fitting.stream().filter(it -> words(it).matches(plain)).toList();
    // A row's own number is often called "ID" too, so it gets no preference over "Asset name".
    List<Column> best = exact.isEmpty() || role == ColumnRole.ASSET ? fitting : exact;
    if (!roles.containsKey(role)
        && best.size() > 1
        && role == ColumnRole.ASSET
        && !years.isEmpty()) {
      best = best.subList(0, 1);
    }
    if (!roles.containsKey(role) && best.size() > 1) {
      throw new Refusal(
          "The columns "
              + ModelText.cited(best.stream().map(Column::heading).toList())
              + " could each be the `"
              + role.word()
              + "`. Say which, as in --column "
              + role.word()
              + "="
              + ModelText.cited(best.get(0).heading())
              + ".");
    }
    best.forEach(column -> roles.putIfAbsent(role, column));
    return roles.containsKey(role);
  }

  private void require(ColumnRole role) {
    if (take(role)) {
      return;
    }
    // Among three columns, the one that is left can only have the role that is left.
    List<Column> rest =
        free().stream()
            .filter(it -> candidates.values().stream().noneMatch(own -> own.contains(it)))
            .toList();
    if (rest.size() == 1
        && table.columns().size() == 3
        && (role == ColumnRole.ASSET || role == ColumnRole.CONDITION)) {
      roles.put(role, rest.get(0));
      return;
    }
    throw new Refusal(
        "None of the headings "
            + ModelText.cited(table.columns().stream().map(Column::heading).toList())
            + " is plainly the `"
            + role.word()
            + "`. Name it with --column "
            + role.word()
            + "=HEADING"
            + (role == ColumnRole.AGE ? ", or --column date=HEADING." : "."));
  }

  private List<Column> free() {
    Set<Integer> taken =
        Stream.concat(roles.values().stream(), years.values().stream())
            .map(Column::index)
            .collect(Collectors.toSet());
    return table.columns().stream().filter(it -> !taken.contains(it.index())).toList();
  }

  private void findYears() {
    Map<String, Map<Integer, Column>> series = new HashMap<>();
    for (Column column : free()) {
      Matcher year = YEAR.matcher(column.heading());
      if (year.matches()) {
        series
            .computeIfAbsent(Labels.key(year.group(1) + year.group(3)), it -> new HashMap<>())
            .put(Integer.valueOf(year.group(2)), column);
      }
    }
    series.values().removeIf(it -> it.size() < 2);
    years.putAll(
        series.size() == 1 ? series.values().iterator().next() : series.getOrDefault("", Map.of()));
  }

  /** "Time" and "Year" may head ages or dates, and "Hours in service" is no installation. */
  private ColumnRole byCells(ColumnRole role, Column column) {
    boolean years = cells(column).allMatch(cell -> YEAR.matcher(cell).matches());
    long dates =
        cells(column)
            .filter(cell -> !cell.matches("\\d{1,3}([. ]\\d{3})+([.,]\\d+)?"))
            .filter(
                cell ->
                    cell.matches(
                        "\\d{1,4}[-/. ]+\\w{1,9}[-/., ]+\\d{1,4}(\\D.*)?|\\d{4}-\\d\\d|\\p{L}{3,9}\\W.*\\d{4}"))
            .count();
    boolean dated =
        2 * dates > cells(column).count() || (years && words(column).matches(".*\\byear\\b.*"));
    if (role == ColumnRole.INSTALLED
        && words(column).matches(".*\\b(age|time|" + UNITS + ") in service.*")) {
      return dated ? role : ColumnRole.AGE;
    }
    return role == ColumnRole.AGE && dated ? ColumnRole.DATE : role;
  }

  private Stream<String> cells(Column column) {
    return sample.stream().map(row -> row.text(column.index())).filter(cell -> !cell.isEmpty());
  }

  private static String words(Column column) {
    return column
        .heading()
        .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d]+", " ")
        .strip();
  }
}
