package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.format.TextInput;
import dev.wherefore.logic.InputException;
import dev.wherefore.models.internal.flatzinc.FlatLexer.Kind;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Reads FlatZinc item by item. The paths that make up most of a debugging file are cut down to a
 * place as they pass.
 */
public final class FlatParser {
  private enum Base {
    BOOL,
    INT,
    FLOAT,
    SET,
    OTHER
  }

  private record Type(boolean isVariable, Base base, @Nullable IntSet domain) {}

  private final FlatLexer lexer;
  private final ValueParser values;
  private final FlatModel model;
  private final Paths paths = new Paths();
  private int line;

  private FlatParser(TextInput input, String file) throws InputException {
    lexer = new FlatLexer(input, file);
    values = new ValueParser(lexer);
    model = new FlatModel(file);
  }

  public static FlatModel parse(TextInput input, String file) throws InputException {
    FlatParser parser = new FlatParser(input, file);
    try {
      parser.items();
    } catch (IllegalArgumentException wrongKind) {
      throw new InputException(file, parser.line, String.valueOf(wrongKind.getMessage()));
    }
    return parser.model;
  }

  private void items() throws InputException {
    for (line = lexer.line(); !lexer.accept("solve"); line = lexer.line()) {
      if (lexer.kind == Kind.END) {
        throw lexer.expected("a solve item");
      } else if (lexer.accept("predicate")) {
        while (lexer.kind != Kind.END && !lexer.text.equals(";")) {
          lexer.advance();
        }
      } else if (lexer.accept("constraint")) {
        constraint();
      } else if (lexer.accept("array")) {
        array();
      } else {
        scalar();
      }
      lexer.expect(";");
    }
    values.annotations();
    if (lexer.accept("minimize") || lexer.accept("maximize")) {
      values.value();
    } else {
      lexer.expect("satisfy");
    }
    lexer.accept(";");
    lexer.take(Kind.END, "nothing after the solve item");
  }

  private void constraint() throws InputException {
    String predicate = lexer.take(Kind.WORD, "a predicate").intern();
    lexer.expect("(");
    List<Value> arguments = values.list(")");
    Map<String, List<Value>> notes = values.annotations();
    StringJoiner label = new StringJoiner(": ");
    for (String naming : List.of("mzn_constraint_name", "mzn_expression_name")) {
      notes.getOrDefault(naming, List.of()).forEach(name -> label.add(name.text()));
    }
    List<Value> defined = notes.getOrDefault("defines_var", List.of());
    List<Value> path = notes.getOrDefault("mzn_path", List.of());
    model.constraints.add(
        new FlatConstraint(
            predicate,
            arguments,
            line,
            defined.size() == 1 && defined.get(0) instanceof FlatVariable one ? one : null,
            label.toString(),
            path.isEmpty() ? null : paths.origin(path.get(0).text())));
  }

  private void scalar() throws InputException {
    Type type = type();
    String name = name(type);
    Map<String, List<Value>> notes = values.annotations();
    if (!type.isVariable) {
      lexer.expect("=");
      values.define(name, values.value());
      return;
    }
    boolean introduced = notes.containsKey("var_is_introduced");
    // `var int: cost = ...` only names an expression, and needs no range if that is put in.
    introduced |=
        type.domain == null
            && notes.containsKey("is_defined_var")
            && !notes.containsKey("output_var");
    FlatVariable variable =
        new FlatVariable(name, line, type.base == Base.BOOL, introduced, type.domain);
    if (lexer.accept("=")) {
      model.declared.add(FlatConstraint.implied("int_eq", variable, values.value(), line));
    }
    values.define(name, variable);
    model.variables.add(variable);
    if (notes.containsKey("output_var") || !(introduced || name.startsWith("X_INTRODUCED_"))) {
      model.outputs.add(
          new FlatModel.Output(name, variable.isBoolean, List.of(), List.of(variable)));
    }
  }

  private void array() throws InputException {
    lexer.expect("[");
    IntSet places = values.value().set();
    lexer.expect("]");
    lexer.expect("of");
    Type type = type();
    // An empty array has no variable to refuse.
    String name = name(places.isEmpty() ? new Type(false, type.base, null) : type);
    Map<String, List<Value>> notes = values.annotations();
    lexer.expect("=");
    Value array = values.value();
    List<Value> cells = array.elements();
    if (places.isEmpty() ? !cells.isEmpty() : places.min != 1 || places.max != cells.size()) {
      throw lexer.fault(name + " has " + cells.size() + " elements for the places " + places);
    }
    values.define(name, array);
    if (type.isVariable && type.base == Base.INT && type.domain != null) {
      for (Value cell : cells) {
        model.declared.add(FlatConstraint.implied("set_in", cell, type.domain, line));
      }
    }
    for (Value shape : notes.getOrDefault("output_array", List.of())) {
      List<IntSet> dimensions = shape.elements().stream().map(Value::set).toList();
      if (!cells.isEmpty() && !dimensions.isEmpty() && type.isVariable) {
        model.outputs.add(new FlatModel.Output(name, type.base == Base.BOOL, dimensions, cells));
      }
    }
  }

  private Type type() throws InputException {
    boolean isVariable = lexer.accept("var");
    if (lexer.accept("bool")) {
      return new Type(isVariable, Base.BOOL, IntSet.BOOLEAN);
    }
    if (lexer.accept("string") || lexer.accept("ann")) {
      return new Type(false, Base.OTHER, null);
    }
    boolean isSet = lexer.accept("set");
    if (isSet) {
      lexer.expect("of");
    }
    if (lexer.accept("int")) {
      return new Type(isVariable, isSet ? Base.SET : Base.INT, null);
    }
    if (lexer.kind == Kind.WORD && !lexer.text.equals("float")) {
      throw lexer.expected("a type");
    }
    Value domain = lexer.accept("float") ? new Value.Real() : values.value();
    return domain instanceof Value.Real
        ? new Type(isVariable, Base.FLOAT, null)
        : new Type(isVariable, isSet ? Base.SET : Base.INT, domain.set());
  }

  private String name(Type type) throws InputException {
    lexer.expect(":");
    String name = lexer.take(Kind.WORD, "a name");
    if (type.isVariable && type.base == Base.FLOAT) {
      InputException refusal = lexer.fault(name + ": " + FloatVariable.REFUSAL);
      refusal.initCause(new FloatVariable(name));
      throw refusal;
    }
    if (type.isVariable && type.base == Base.SET) {
      throw lexer.fault(
          name + " is a set variable: give the .mzn file, or compile it with nosets.mzn included");
    }
    return name;
  }
}
