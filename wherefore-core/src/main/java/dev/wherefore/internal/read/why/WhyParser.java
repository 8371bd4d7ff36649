package dev.wherefore.internal.read.why;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.why.Lexer.Token;
import dev.wherefore.internal.read.why.Value.Table;
import dev.wherefore.internal.read.why.Value.Term;
import dev.wherefore.internal.read.why.WhyModel.Role;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.TooLargeException;
import dev.wherefore.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the statements of a {@code .why} model. */
public final class WhyParser {
  private final Lines lines;
  private final boolean statementsOnly;
  private final Lexer lexer;
  private final Grammar grammar;
  private final Evaluator evaluator;
  private final WhyModel model;
  private final Declarations declarations;
  private boolean hasParameters;

  private WhyParser(Lines lines, boolean statementsOnly) throws InputException {
    this.lines = lines;
    this.statementsOnly = statementsOnly;
    lexer = new Lexer(lines);
    grammar = new Grammar(lexer);
    evaluator = new Evaluator(new Scope(), lexer);
    model = new WhyModel(lines);
    declarations = new Declarations(lexer, grammar, evaluator, model);
  }

  /** With {@code statementsOnly}, a {@code forall} is one item. */
  public static WhyModel read(Lines lines, boolean statementsOnly) throws InputException {
    return new WhyParser(lines, statementsOnly).statements();
  }

  private WhyModel statements() throws InputException {
    while (lexer.peek().type() != Lexer.Type.END) {
      Token start = lexer.peek();
      if (!lexer.sees("param")
          && (start.type() != Lexer.Type.WORD || !Lexer.STATEMENTS.contains(start.text()))) {
        throw lexer.expected("an operator, or a statement such as bool, var, rule or constraint");
      }
      try {
        lexer.startStatement();
        statement(lexer.take());
      } catch (TooLargeException large) {
        throw lexer.error(start, String.valueOf(large.getMessage()));
      } catch (StackOverflowError deep) {
        throw lexer.error(start, "this is nested too deeply for the thread's stack");
      }
    }
    return model;
  }

  private void statement(Token start) throws InputException {
    hasParameters |= start.text().equals("param");
    switch (start.text()) {
      case "bool", "var" -> declarations.variables(start.text().equals("bool"));
      case "define", "param" -> declarations.definition(start.text().equals("param"));
      case "shared" -> {
        for (Tree name : list()) {
          share(name);
        }
      }
      default -> {
        Role role = Role.valueOf(start.text().toUpperCase(Locale.ROOT));
        Claims claims = new Claims(role, lexer, grammar, evaluator);
        model.claims.addAll(
            claims.of(
                start, list(), lines.file(), hasParameters, statementsOnly && role != Role.PRICE));
      }
    }
  }

  private List<Tree> list() throws InputException {
    List<Tree> members = new ArrayList<>();
    do {
      members.add(grammar.expression());
    } while (lexer.accept(","));
    return members;
  }

  private void share(Tree name) throws InputException {
    Value value = evaluator.value(name);
    for (Value one : value instanceof Table table ? table.cells() : List.of(value)) {
      if (!(one instanceof Term term && term.expr() instanceof Variable variable)) {
        throw evaluator.error(
            name, Lines.quote(name.start().text()) + " is no variable that is declared above");
      }
      model.shared.put(variable, name.start().line());
    }
  }
}
