package dev.wherefore.cli.report.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.cli.axioms.AxiomWords;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.report.Output;
import dev.wherefore.cli.report.Printable;
import dev.wherefore.cli.report.Summary;
import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Markdown that fits a comment on a pull request: the verdict, what to act on, and the details. */
final class Comment {
  /** GitHub takes 65,536 characters. The rest is room for what a job puts around it. */
  static final int MAX_BYTES = 60_000;

  private static final int MAX_HEAD = 1_000;
  private static final int NOTE_BYTES = 200;

  /** Whole blocks, each of which is shown or left out. */
  static final class Blocks {
    private final List<String> kept = new ArrayList<>();
    private long bytes;
    private long all;

    /** Tells whether a further block could not be shown anyway. It is counted as left out. */
    boolean skips() {
      all += bytes > MAX_BYTES ? 1 : 0;
      return bytes > MAX_BYTES;
    }

    void add(String block) {
      if (!skips()) {
        all++;
        if (size(block) < MAX_BYTES) {
          kept.add(block);
          bytes += size(block);
        }
      }
    }
  }

  final Blocks main = new Blocks();
  final Blocks details = new Blocks();

  int write(String headline, Summary summary, Output out) {
    String head = "### " + text(cut(headline)) + "\n\n" + text(cut(summary.verdict())) + "\n";
    out.text(head);
    long room = (long) MAX_BYTES - NOTE_BYTES - size(head);
    long leftOut = main.all + details.all;
    for (Blocks blocks : List.of(main, details)) {
      for (String block : blocks.kept) {
        if (size(block) <= room) {
          out.text(block);
          room -= size(block);
          leftOut--;
        }
      }
    }
    if (leftOut > 0) {
      out.text(
          String.format(
              Locale.ROOT,
              "\n*%,d more left out, as this report is limited to %,d bytes. The other formats have all.*\n",
              leftOut,
              MAX_BYTES));
    }
    return ExitCode.of(summary.status());
  }

  private static String cut(String text) {
    return text.length() > MAX_HEAD ? text.substring(0, MAX_HEAD) + "…" : text;
  }

  private static int size(String text) {
    return text.getBytes(UTF_8).length;
  }

  static String text(String plain) {
    return unmentioned(MarkdownReport.escape(plain));
  }

  /** A label such as "@team" would notify people. */
  private static String unmentioned(String text) {
    return text.replaceAll("(?<![\\w/])@(?=\\w)", "@&#8203;");
  }

  static String axiom(Axiom axiom) {
    return unmentioned(MarkdownReport.write(axiom));
  }

  static String withSource(Axiom axiom) {
    String sources = AxiomWords.sources(axiom);
    return axiom(axiom) + (sources.isEmpty() ? "" : " *" + text("(" + sources + ")") + "*");
  }

  /** Folds the axioms of a set under a title, which is HTML and no Markdown. */
  static String folded(String title, AxiomSet set) {
    String safe =
        Printable.line(title).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    StringBuilder block =
        new StringBuilder("\n<details><summary>" + unmentioned(safe) + "</summary>\n\n");
    List<Axiom> added = set.newAxioms();
    for (Axiom axiom : set.axioms()) {
      block
          .append(added.contains(axiom) ? "- **new:** " : "- ")
          .append(withSource(axiom))
          .append('\n');
    }
    return block.append("\n</details>\n").toString();
  }
}
