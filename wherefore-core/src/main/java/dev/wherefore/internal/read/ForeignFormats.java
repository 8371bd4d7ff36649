package dev.wherefore.internal.read;

import dev.wherefore.logic.InputException;
import java.util.List;
import java.util.regex.Pattern;

/** Formats that we do not read, and refuse by name. */
public final class ForeignFormats {
  /**
   * A file is in it if its name has one of the extensions, or its start has a line for each sign.
   */
  private record Foreign(String name, List<String> extensions, List<String> signs) {}

  private static final String CP_SAT = "a CP-SAT model file";
  private static final String TREE = "a fault tree, which cutsets reads";

  private static final List<Foreign> ALL =
      List.of(
          new Foreign(
              "an LP file",
              List.of(".lp"),
              List.of(
                  "(?i)(min|max)(imi[sz]e|imum)?(\\s.*)?",
                  "(?i)(subject to|such that|st|s\\.t\\.):?(\\s.*)?")),
          new Foreign("an MPS file", List.of(".mps"), List.of("ROWS", "N\\s+\\S+")),
          new Foreign(
              CP_SAT,
              List.of(".pbtxt", ".pb.txt", ".textproto"),
              List.of("[\\[{ ]*\"?variables\"?\\s*:?\\s*[\\[{].*", "(.*\\W)?domain\"?\\s*:.*")),
          new Foreign(
              "SMT-LIB",
              List.of(".smt2"),
              List.of("\\((set-logic|declare-fun|declare-const)\\s.*")),
          new Foreign("JSON-LD", List.of(".jsonld"), List.of(".*\"@(context|id)\"\\s*:.*")),
          new Foreign(TREE, List.of(), List.of(".*<(opsa-mef|open-psa)([\\s/>].*)?")),
          new Foreign(
              TREE, List.of(".dft"), List.of("(?i)toplevel\\s+(\"[^\"]*\"|[\\w-]+)\\s*;.*")),
          new Foreign("TriG", List.of(".trig"), List.of()),
          new Foreign(
              "an ontology, which justify reads",
              List.of(),
              List.of("(@prefix |Ontology ?[(:]|<rdf:RDF|\\[Term]).*")));

  private ForeignFormats() {}

  public static void refuse(Head head) throws InputException {
    List<String> start = head.window(0);
    for (Foreign format : ALL) {
      boolean named =
          format.extensions().stream().anyMatch(one -> Head.hasExtension(head.lines.file(), one));
      if (named
          || (!format.signs().isEmpty()
              && format.signs().stream().allMatch(sign -> has(start, sign)))) {
        throw refusal(format.name(), head.lines);
      }
    }
  }

  /** Returns a better error for bytes that are no text, if the file's name tells what they are. */
  public static InputException explain(InputException noText, Lines lines) {
    return Head.hasExtension(lines.file(), ".pb") ? refusal(CP_SAT, lines) : noText;
  }

  private static boolean has(List<String> lines, String sign) {
    Pattern pattern = Pattern.compile(sign);
    return lines.stream().anyMatch(line -> pattern.matcher(line.strip()).matches());
  }

  private static InputException refusal(String name, Lines lines) {
    return lines.error(
        0,
        "this is "
            + name
            + "; models are read from .why, MiniZinc, XCSP3, OPB, DIMACS, .atms, UVL and FeatureIDE files");
  }
}
