package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import dev.wherefore.models.internal.flatzinc.FlatLexer.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses FlatZinc's expressions and annotations, and looks up the names in them. */
final class ValueParser {
  private final FlatLexer lexer;
  private final Map<String, Value> names =
      new HashMap<>(Map.of("true", new Value.Int(1), "false", new Value.Int(0)));
  private boolean inAnnotation;
  private int depth;

  ValueParser(FlatLexer lexer) {
    this.lexer = lexer;
  }

  void define(String name, Value value) throws InputException {
    if (names.put(name, value) != null) {
      throw lexer.fault(name + " is declared twice");
    }
  }

  /** Returns the arguments of each annotation by its name. Of two, the first counts. */
  Map<String, List<Value>> annotations() throws InputException {
    Map<String, List<Value>> found = new HashMap<>();
    inAnnotation = true;
    while (lexer.accept("::")) {
      String name = lexer.take(Kind.WORD, "an annotation");
      found.putIfAbsent(name, lexer.accept("(") ? list(")") : List.of());
    }
    inAnnotation = false;
    return found;
  }

  Value value() throws InputException {
    if (lexer.accept("[")) {
      return new Value.Array(list("]"));
    }
    if (lexer.accept("{")) {
      Value listed = new Value.Array(list("}"));
      boolean real = listed.elements().contains(new Value.Real());
      return real ? new Value.Real() : IntSet.of(listed.numbers());
    }
    return switch (lexer.kind) {
      case INTEGER -> {
        long first = integer();
        yield lexer.accept("..") ? IntSet.range(first, integer()) : new Value.Int(first);
      }
      case FLOAT -> {
        lexer.advance();
        if (lexer.accept("..")) {
          lexer.take(Kind.FLOAT, "a float");
        }
        yield new Value.Real();
      }
      case STRING -> new Value.Text(lexer.take(Kind.STRING, "a string"));
      default -> named(lexer.take(Kind.WORD, "a value"));
    };
  }

  List<Value> list(String close) throws InputException {
    if (++depth > Limits.NESTING) {
      throw lexer.fault(Limits.tooDeep("brackets"));
    }
    List<Value> values = new ArrayList<>();
    while (!lexer.accept(close)) {
      values.add(value());
      if (!lexer.accept(",")) {
        lexer.expect(close);
        break;
      }
    }
    depth--;
    return List.copyOf(values);
  }

  private Value named(String name) throws InputException {
    if (inAnnotation && lexer.accept("(")) {
      return new Value.Call(name, list(")"));
    }
    Value known = names.get(name);
    if (known == null && inAnnotation) {
      return new Value.Call(name, List.of());
    }
    if (known == null) {
      throw lexer.fault(name + " is not declared");
    }
    if (!lexer.accept("[")) {
      return known;
    }
    long index = integer();
    if (index < 1 || index > known.elements().size()) {
      throw lexer.fault(name + " has no element " + index);
    }
    lexer.expect("]");
    return known.elements().get((int) index - 1);
  }

  private long integer() throws InputException {
    if (lexer.kind != Kind.INTEGER) {
      throw lexer.expected("an integer");
    }
    String text = lexer.text;
    int radix = text.contains("0x") ? 16 : text.contains("0o") ? 8 : 10;
    long value;
    try {
      value = Long.parseLong(radix == 10 ? text : text.replaceFirst("^(-?)0[xo]", "$1"), radix);
    } catch (NumberFormatException notOne) {
      throw lexer.expected("an integer of at most 64 bits");
    }
    lexer.advance();
    return value;
  }
}
