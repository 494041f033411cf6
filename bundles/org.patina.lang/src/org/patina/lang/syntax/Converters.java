package org.patina.lang.syntax;

import com.google.inject.Singleton;
import java.util.function.Function;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Turns tokens into values and back. Xtext finds these methods by their annotations. */
@Singleton
public final class Converters extends AbstractDeclarativeValueConverterService {
  /** No backslash escapes, so that a Windows path reads as typed. */
  @ValueConverter(rule = "STRING")
  public IValueConverter<String> string() {
    return new Conversion<>(
        text -> text.substring(1, text.length() - 1).replace("\"\"", "\""),
        value -> '"' + value.replace("\"", "\"\"") + '"');
  }

  @ValueConverter(rule = "NUMBER")
  public IValueConverter<Double> number() {
    return new Conversion<>(Double::valueOf, String::valueOf);
  }

  @ValueConverter(rule = "SignedNumber")
  public IValueConverter<Double> signedNumber() {
    return new Conversion<>(text -> Double.valueOf(withoutSpaces(text)), String::valueOf);
  }

  @ValueConverter(rule = "PlainValue")
  public IValueConverter<String> plainValue() {
    return new Conversion<>(Converters::withoutSpaces, value -> value);
  }

  // Xtext hands over a space wherever white space or a comment follows the sign.
  private static String withoutSpaces(String text) {
    return text.replace(" ", "");
  }

  private record Conversion<T>(Function<String, T> read, Function<T, String> write)
      implements IValueConverter<T> {
    @Override
    public T toValue(@Nullable String text, INode node) {
      // An editor also parses half-typed text, where a value may be missing or only a sign.
      if (text == null || withoutSpaces(text).equals("-")) {
        throw new ValueConverterException("A value is missing here.", node, null);
      }
      return read.apply(text);
    }

    @Override
    public String toString(T value) {
      return write.apply(value);
    }
  }
}
