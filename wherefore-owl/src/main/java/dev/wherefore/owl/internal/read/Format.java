package dev.wherefore.owl.internal.read;

import dev.wherefore.logic.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The syntaxes of ontologies. How a file starts tells them apart, as {@code .owl} may hold any. Its
 * extension decides where the start leaves a doubt.
 */
public enum Format {
  FUNCTIONAL("(Prefix|Ontology)\\s*\\("),
  MANCHESTER("(Prefix|Ontology|Class|(Object|Data|Annotation)Property|Datatype|Individual):"),
  OBO(
      "format-version:|\\[(Term|Typedef|Instance)\\]|(ontology|data-version|date|default-namespace|idspace|import|remark): |!"),
  KRSS("[(;]"),
  OBO_GRAPHS("\\{"),
  RDF_XML(Format.PROLOG + "<([\\w.-]+:)?(RDF[\\s/>]|[\\w.-]+\\s[^<>]*:(about|ID|nodeID)\\s*=)"),
  OWL_XML(Format.PROLOG + "<([\\w.-]+:)?Ontology[\\s/>]"),
  TURTLE("(?i)@?(prefix|base)[\\s<]|@prefix:|_:|\\[|<<");

  private static final String PROLOG =
      "(?s)(?>\\s+|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*(\\[.*?\\]\\s*)?>)*+";
  private static final String READ =
      "RDF/XML, OWL/XML, Turtle, functional, Manchester, OBO, OBO Graphs or KRSS syntax";
  private static final int HEAD_BYTES = 8192;

  private final String start;

  Format(String start) {
    this.start = start;
  }

  /** Words the refusal of a format that is known, but has no reader. */
  public static String unread(String format) {
    return "this is " + format + ", which is not read; convert it to Turtle or RDF/XML";
  }

  public static Format of(Document document) throws InputException {
    Document head = document.head(HEAD_BYTES);
    Format format = startOf(head);
    if (format == null || format == OBO_GRAPHS || format == TURTLE) {
      String foreign = foreign(head);
      if (foreign != null) {
        throw document.error(document.skipBlank(0, '#'), unread(foreign));
      }
    }
    format = format != null ? format : startOf(document);
    format = format != null ? format : guess(document);
    if (format != TURTLE && named(document) == TURTLE) {
      document.refuseZeros();
    }
    if (format != null) {
      return format;
    }
    int first = document.skipBlank(0, '#');
    if (head.text().matches("(?s)(.*<opsa-mef[\\s>]|(.*\n)?toplevel\\s+\\S+\\s*;).*")) {
      throw document.error(first, "this is a fault tree, which cutsets reads");
    }
    throw document.error(
        first,
        "this is no ontology in "
            + READ
            + "; found "
            + (isHtml(head) ? "HTML (RDFa is not read)" : document.found(first)));
  }

  /** Returns the syntax that a file's extension stands for, if it stands for one. */
  static @Nullable Format named(Document document) {
    return switch (document.extension()) {
      case "ttl", "turtle", "nt", "ntriples", "n3", "trig", "nq" -> TURTLE;
      case "rdf", "rdfs" -> RDF_XML;
      case "obo" -> OBO;
      default -> null;
    };
  }

  private static @Nullable Format startOf(Document document) {
    int first = document.skipBlank(0, '#');
    boolean markup = document.text().startsWith("<", first);
    for (Format format : values()) {
      if ((!markup || format.compareTo(RDF_XML) >= 0) && starts(document, format.start)) {
        // Turtle may start with a list, and TriG with a graph.
        boolean bracket = format == KRSS || format == OBO_GRAPHS;
        return bracket
                && (named(document) == TURTLE || starts(document, "[({]\\s*(<|_:)"))
                && !starts(document, ";|\\(\\s*define-|\\{\\s*\"")
            ? TURTLE
            : format;
      }
    }
    // A tag looks like a relative IRI, but is closed.
    Matcher triple = at(document, "<([^\\s<>]*)>\\s*(<[^\\s<>]*>|a[\\s<\\[]|[\\w-]*:|\\{)");
    return triple.lookingAt()
            && !isHtml(document)
            && !document.text().contains("</" + triple.group(1) + ">")
        ? TURTLE
        : null;
  }

  private static @Nullable Format guess(Document document) {
    Format named = named(document);
    if (isHtml(document)) {
      return null;
    } else if (starts(document, PROLOG + "<[\\w.:-]+\\s[^<>]*xmlns")) {
      // RDF/XML may leave out its root around a single node.
      return named == RDF_XML || starts(document, PROLOG + "<(?!svg)[^<>]*xmlns:rdf\\s*=")
          ? RDF_XML
          : null;
    } else if (named == TURTLE) {
      return TURTLE;
    }
    // The header of OBO may start with any tag.
    boolean isObo =
        (named == OBO && starts(document, "[a-z]+-[\\w-]*:|(subset|synonymtype)def:"))
            || (starts(document, "[\\w-]+:")
                && Pattern.compile("(?m)^\\[(Term|Typedef|Instance)\\]\\s*$")
                    .matcher(document.text())
                    .find());
    return isObo ? OBO : null;
  }

  /** Names a format for RDF that has no reader. Those that extend Turtle are told by its parser. */
  static @Nullable String foreign(Document document) {
    String text = document.text();
    int first = document.skipBlank(0, '#');
    if (text.startsWith("@", first)) {
      return null;
    } else if (starts(document, "\\{|\\[\\s*\\{")) {
      return text.contains("\"graphs\"")
          ? null
          : text.matches("(?s).*\"@(context|id|graph)\".*") || document.extension().equals("jsonld")
              ? "JSON-LD"
              : starts(document, "\\{\\s*\"(_|https?|urn):") ? "RDF/JSON" : null;
    } else if (starts(document, PROLOG + "<(\\w+:)?(?i:trix)[\\s/>]")) {
      return "TriX";
    } else if (text.startsWith("$HDT") || text.startsWith("BRDF")) {
      return text.startsWith("$") ? "HDT" : "RDF4J's binary RDF";
    }
    return starts(document, "(---\\s*)?[\"']@context[\"']:") ? "YAML-LD" : null;
  }

  private static boolean isHtml(Document document) {
    return starts(document, "(?i)<!DOCTYPE\\s+html|" + PROLOG + "<html[\\s>]");
  }

  private static boolean starts(Document document, String pattern) {
    return at(document, pattern).lookingAt();
  }

  private static Matcher at(Document document, String pattern) {
    String text = document.text();
    return Pattern.compile(pattern).matcher(text).region(document.skipBlank(0, '#'), text.length());
  }
}
