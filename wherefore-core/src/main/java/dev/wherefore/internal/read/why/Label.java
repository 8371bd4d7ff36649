package dev.wherefore.internal.read.why;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.why.Value.Term;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A label in which each {@code {expression}} that is a constant stands for its value. */
final class Label {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

  private record Placeholder(Tree tree, Evaluator evaluator) {}

  private final String text;
  private final Scope scope;
  private final Map<String, Optional<Placeholder>> parsed = new HashMap<>();

  Label(String text, Scope scope) {
    this.text = text;
    this.scope = scope;
  }

  /** Adds the names that stand alone in braces to {@code mentioned}. */
  String filled(Set<String> mentioned) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    parsed
                        .computeIfAbsent(found.group(1), this::parse)
                        .flatMap(placeholder -> word(placeholder, mentioned))
                        .orElse(found.group())));
  }

  private Optional<Placeholder> parse(String inner) {
    try {
      InputStream in = new ByteArrayInputStream(inner.getBytes(StandardCharsets.UTF_8));
      Lexer lexer = new Lexer(new Lines(in, "", Options.defaults()));
      Tree tree = new Grammar(lexer).expression();
      return Optional.of(new Placeholder(tree, new Evaluator(scope, lexer)))
          .filter(unused -> lexer.peek().type() == Lexer.Type.END);
    } catch (InputException plainText) {
      return Optional.empty();
    }
  }

  private Optional<String> word(Placeholder placeholder, Set<String> mentioned) {
    try {
      if (placeholder.evaluator().value(placeholder.tree()) instanceof Term term
          && term.isConstant()) {
        if (placeholder.tree().kind() == Tree.Kind.NAME) {
          mentioned.add(placeholder.tree().start().text());
        }
        return Optional.of(scope.word(term));
      }
      return Optional.empty();
    } catch (InputException plainText) {
      return Optional.empty();
    }
  }
}
