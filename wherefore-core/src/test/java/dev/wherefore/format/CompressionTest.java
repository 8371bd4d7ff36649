package dev.wherefore.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest {
  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "bzip2"})
  void aFileIsReadWholeOrRefused(String codec) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    int[] ends = new int[3];
    for (int member = 0; member < ends.length; member++) {
      try (OutputStream out =
          new CompressorStreamFactory().createCompressorOutputStream(codec, packed)) {
        out.write("1 1 0\n".getBytes(UTF_8));
      }
      ends[member] = packed.size();
    }
    for (int length = 1; length <= packed.size(); length++) {
      byte[] cut = Arrays.copyOf(packed.toByteArray(), length);
      int member = Arrays.binarySearch(ends, length);
      if (member >= 0) {
        assertEquals(member + 1, clauses(cut));
      } else {
        assertThrows(InputException.class, () -> clauses(cut), "cut at " + length);
      }
    }
    byte[] damaged = packed.toByteArray();
    damaged[ends[1]] ^= 1;
    assertThrows(InputException.class, () -> clauses(damaged));
  }

  private static int clauses(byte[] file) throws IOException {
    return FormulaReader.read(new ByteArrayInputStream(file), "f", Options.defaults())
        .items()
        .size();
  }

  @Test
  void lzmaIsReadWholeOrRefused() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream("lzma", packed)) {
      out.write("1 1 0\n2 -1 0\n".getBytes(UTF_8));
    }
    assertEquals(2, clauses(packed.toByteArray()));
    for (int length = 1; length < packed.size(); length++) {
      byte[] cut = Arrays.copyOf(packed.toByteArray(), length);
      assertThrows(InputException.class, () -> clauses(cut), "cut at " + length);
    }
  }
}
