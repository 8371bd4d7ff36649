package dev.wherefore.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.format.FormulaReader;
import dev.wherefore.format.TextInput;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import uvl.UVLJavaLexer;
import uvl.UVLJavaParser;

/** Our UVL reader, which also makes the clauses, beside the parse tree of the language's makers. */
final class UvlSuite implements Bench.Suite {
  @Override
  public void run(Bench bench) throws IOException {
    Table.header("Model", "Wherefore (s)", "`uvl-parser` (s)", "Its syntax errors");
    for (Known file : bench.known("features")) {
      if (file.name().contains(".uvl")) {
        byte[] text;
        try (InputStream in = TextInput.open(file.file())) {
          text = TextInput.decode(in).readAllBytes();
        }
        long start = System.nanoTime();
        Formula model =
            FormulaReader.read(new ByteArrayInputStream(text), file.name(), Options.defaults());
        long between = System.nanoTime();
        UVLJavaLexer lexer = new UVLJavaLexer(CharStreams.fromString(new String(text, UTF_8)));
        UVLJavaParser parser = new UVLJavaParser(new CommonTokenStream(lexer));
        lexer.removeErrorListeners();
        parser.removeErrorListeners();
        // The quicker of ANTLR's two modes.
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        parser.featureModel();
        double theirs = (System.nanoTime() - between) / 1e9;
        bench.check(file.allows(1, "" + model.features().size()), file, "other features");
        Table.row(
            "`" + file.name().replace(".xz", "") + "`",
            (between - start) / 1e9,
            theirs,
            parser.getNumberOfSyntaxErrors());
      }
    }
  }
}
