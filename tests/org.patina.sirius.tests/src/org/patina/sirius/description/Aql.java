package org.patina.sirius.description;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Follows the types through the small part of AQL that the viewpoint uses, and refuses the rest.
 */
final class Aql {
  private static final Pattern TOKEN = Pattern.compile("'[^'\\\\]*'|\\w+(::\\w+)?|->|<>|\\S");

  private final Deque<String> rest = new ArrayDeque<>();
  private final Map<String, Kind> variables;
  private final Services services;

  private Aql(String text, Map<String, Kind> variables, Services services) {
    TOKEN.matcher(text).results().forEach(it -> rest.add(it.group()));
    this.variables = variables;
    this.services = services;
  }

  static Kind check(String text, Map<String, Kind> variables, Services services) {
    var aql = new Aql(text, variables, services);
    Kind kind = aql.expression();
    if (!aql.rest.isEmpty()) {
      throw new Unresolved("not understood: " + aql.rest.peek());
    }
    return kind;
  }

  private Kind expression() {
    Kind left = comparison();
    while (takes("and") || takes("or")) {
      left.require(Boolean.class);
      comparison().require(Boolean.class);
    }
    return left;
  }

  private Kind comparison() {
    Kind left = sum();
    if (!takes("=") && !takes("<>")) {
      return left;
    }
    if (!takes("null")) {
      left.or(sum());
    }
    return Kind.TRUTH;
  }

  private Kind sum() {
    Kind left = denial();
    while (takes("+")) {
      left = left.or(denial());
      if (!left.many() && !left.is(String.class) && !left.is(Integer.class)) {
        throw new Unresolved("cannot add " + left);
      }
    }
    return left;
  }

  private Kind denial() {
    if (takes("not")) {
      denial().require(Boolean.class);
      return Kind.TRUTH;
    }
    Kind kind = primary();
    while (".".equals(rest.peek()) || "->".equals(rest.peek())) {
      kind = next().equals(".") ? member(kind) : first(kind);
    }
    return kind;
  }

  private Kind first(Kind list) {
    List.of("first", "(", ")").forEach(this::expect);
    return list.several(false);
  }

  private Kind member(Kind owner) {
    String name = next();
    if (!takes("(")) {
      return owner.feature(name);
    }
    if (name.equals("oclIsKindOf") || name.equals("oclAsType")) {
      Kind type = Kind.named(next());
      expect(")");
      return (name.equals("oclAsType") ? type : Kind.TRUTH).several(owner.many());
    }
    List<Kind> arguments = new ArrayList<>(List.of(owner.several(false)));
    while (!takes(")")) {
      if (arguments.size() > 1) {
        expect(",");
      }
      arguments.add(expression());
    }
    Kind result = services.call(name, arguments);
    return result.several(result.many() || owner.many());
  }

  private Kind primary() {
    String token = next();
    if (token.equals("(")) {
      Kind inside = expression();
      expect(")");
      return inside;
    }
    if (token.equals("if")) {
      expression().require(Boolean.class);
      expect("then");
      Kind one = expression();
      expect("else");
      Kind either = one.or(expression());
      expect("endif");
      return either;
    }
    if (token.matches("'.*'")) {
      return new Kind(String.class, false, Optional.of(token.substring(1, token.length() - 1)));
    }
    if (token.matches("\\d+")) {
      return new Kind(Integer.class, false, Optional.of(token));
    }
    Kind known = token.matches("true|false") ? Kind.TRUTH : variables.get(token);
    if (known == null) {
      throw new Unresolved("no variable " + token);
    }
    return known;
  }

  private boolean takes(String token) {
    return token.equals(rest.peek()) && rest.remove(token);
  }

  private void expect(String token) {
    if (!takes(token)) {
      throw new Unresolved("not understood: " + rest.peek() + " in place of " + token);
    }
  }

  private String next() {
    if (rest.isEmpty()) {
      throw new Unresolved("ends too early");
    }
    return rest.remove();
  }
}
