package dev.wherefore.owl.internal.read.outline;

import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.io.OWLParserException;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxParserImpl;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OntologyConfigurator;

/**
 * OWL API's Manchester parser, told the names of other files, and stopped where it would misread.
 */
public final class ManchesterParser extends ManchesterOWLSyntaxParserImpl {
  private static final Set<String> NEED_OPERAND = Set.of("some", "only", "not", "and", "or");
  static final Set<String> NO_OPERAND = Set.of(",", ")", "]", "}", "and", "or", "that");

  private final ManchesterOutline outline;
  private final Terms terms;

  public ManchesterParser(ManchesterOutline outline, Terms terms, OWLDataFactory data) {
    super(new OntologyConfigurator(), data);
    this.outline = outline;
    this.terms = terms;
    setStringToParse(outline.textForParser());
    learnNames();
    checkOperands();
    checkDataRanges();
  }

  /** OWL API knows a name only in the spelling of its declaration. */
  private void learnNames() {
    Map<Character, Set<String>> bySort =
        Map.of(
            'C',
            classNames,
            'R',
            objectPropertyNames,
            'D',
            dataPropertyNames,
            'I',
            individualNames,
            'T',
            dataTypeNames,
            'A',
            annotationPropertyNames);
    for (String word : outline.vocabulary()) {
      Node name = terms.find(outline.iri(word));
      bySort.forEach(
          (sort, names) -> {
            if (name != null && name.isUsedAs(sort)) {
              names.add(word);
            }
          });
    }
  }

  private String keyword(int at) {
    return outline.word(at).toLowerCase(Locale.ROOT);
  }

  /** OWL API would put Thing in the place of a missing operand. */
  private void checkOperands() {
    for (int at = 0; !outline.word(at).isEmpty(); at++) {
      if (NEED_OPERAND.contains(keyword(at))
          && (outline.endsList(at + 1) || NO_OPERAND.contains(keyword(at + 1)))
          && !isName(at)
          && !isName(at + 1)) {
        throw fault(at, "'" + outline.word(at) + "' lacks an operand");
      }
    }
  }

  private boolean isName(int at) {
    return terms.find(outline.iri(outline.word(at))) != null;
  }

  /** Between data ranges, OWL API binds 'or' tighter than 'and', against the grammar. */
  private void checkDataRanges() {
    Deque<String> outer = new ArrayDeque<>();
    String connective = "";
    for (int at = 0; !outline.word(at).isEmpty(); at++) {
      switch (keyword(at)) {
        case "(", "[", "{" -> {
          outer.push(connective);
          connective = "";
        }
        case ")", "]", "}" -> connective = outer.isEmpty() ? "" : outer.pop();
        case "and", "or" -> {
          String next = startsDataRange(at + 1) ? keyword(at) : "";
          if (!next.isEmpty() && !connective.isEmpty() && !next.equals(connective)) {
            throw fault(at, "a data range with both 'and' and 'or' needs parentheses");
          }
          connective = next;
        }
        default -> connective = outline.endsList(at) || keyword(at).equals(",") ? "" : connective;
      }
    }
  }

  private boolean startsDataRange(int from) {
    int at = from;
    while (keyword(at).equals("(") || keyword(at).equals("not")) {
      at++;
    }
    return keyword(at).equals("{")
        ? keyword(at + 1).matches("(?s)[\"+\\-\\d].*|true|false") && !isName(at + 1)
        : dataTypeNames.contains(outline.word(at))
            && !classNames.contains(outline.word(at))
            && !dataPropertyNames.contains(outline.word(at));
  }

  @Override
  public OWLLiteral parseLiteral(@Nullable OWLDatatype restricted) {
    // OWL API would read the 3 of xsd:string[length 3] as a string.
    boolean isLength =
        restricted != null && getLastToken().getToken().toLowerCase(Locale.ROOT).endsWith("length");
    return super.parseLiteral(isLength ? null : restricted);
  }

  private OWLParserException fault(int at, String cause) {
    return new OWLParserException(cause, outline.line(at), 0);
  }
}
