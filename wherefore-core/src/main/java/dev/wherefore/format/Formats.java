package dev.wherefore.format;

import dev.wherefore.internal.read.ForeignFormats;
import dev.wherefore.internal.read.Format;
import dev.wherefore.internal.read.Format.Certainty;
import dev.wherefore.internal.read.Head;
import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.Reading;
import dev.wherefore.internal.read.atms.AtmsFormat;
import dev.wherefore.internal.read.dimacs.DimacsFormat;
import dev.wherefore.internal.read.opb.OpbFormat;
import dev.wherefore.internal.read.sudoku.SudokuFormat;
import dev.wherefore.internal.read.why.WhyFormat;
import dev.wherefore.internal.read.xcsp.XcspFormat;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The one list of formats, which every reader asks. */
final class Formats {
  /** Of two that are as certain, the earlier one is taken. */
  private static final List<Format> OWN =
      List.of(
          new OpbFormat(),
          new SudokuFormat(),
          new XcspFormat(),
          new WhyFormat(),
          new AtmsFormat(),
          new DimacsFormat());

  /** What a reader wants of a format. */
  interface Question<T> {
    T ask(Format format, Reading reading) throws IOException;
  }

  private Formats() {}

  static <T> T read(ModelSource source, int puzzle, Options options, Question<T> question)
      throws IOException {
    return source.read(
        options,
        lines -> {
          Format format = of(lines, source, options);
          if (puzzle > 1 && !format.listsPuzzles()) {
            throw lines.error(0, "there is no puzzle " + puzzle + ": this is no list of Sudokus");
          }
          return question.ask(format, source.reading(lines, puzzle));
        });
  }

  static Format of(Lines lines, ModelSource source, Options options) throws InputException {
    Format format;
    try {
      format = recognise(new Head(lines), source, options);
    } catch (InputException unreadable) {
      throw ForeignFormats.explain(unreadable, lines);
    }
    if (!source.data().isEmpty() && !format.takesData()) {
      throw lines.error(0, "only a MiniZinc model takes data files");
    }
    return format;
  }

  private static Format recognise(Head head, ModelSource source, Options options)
      throws InputException {
    List<Format> likely = new ArrayList<>();
    for (Format format : OWN) {
      Certainty certainty = format.recognises(head);
      if (certainty == Certainty.SURE) {
        return format;
      }
      if (certainty == Certainty.LIKELY) {
        likely.add(format);
      }
    }
    // Only now, as looking for services opens every jar, which takes longer than a small search.
    List<Format> added = AddedFormat.all(source, options);
    for (Certainty wanted : List.of(Certainty.SURE, Certainty.LIKELY)) {
      for (Format format : added) {
        if (format.recognises(head) == wanted) {
          return format;
        }
      }
    }
    ForeignFormats.refuse(head);
    return likely.get(0);
  }
}
