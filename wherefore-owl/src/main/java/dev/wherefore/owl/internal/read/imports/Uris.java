package dev.wherefore.owl.internal.read.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.owl.internal.read.Iris;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** URIs as people write them, with spaces, brackets, backslashes and bare percent signs. */
final class Uris {
  private static final Pattern ESCAPE = Pattern.compile("%\\p{XDigit}{2}");

  private Uris() {}

  /** Escapes what a URI may not hold, so that two spellings of one compare equal. */
  static String normalise(String uri) {
    StringBuilder escaped = new StringBuilder();
    for (byte next : uri.strip().getBytes(UTF_8)) {
      if (next <= ' ' || next == 0x7f || "\"<>\\^`{|}".indexOf(next) >= 0) {
        escaped.append(String.format(Locale.ROOT, "%%%02X", next & 0xff));
      } else {
        escaped.append((char) next);
      }
    }
    return ESCAPE.matcher(escaped).replaceAll(escape -> escape.group().toUpperCase(Locale.ROOT));
  }

  /** Makes a reference or a file name absolute. */
  static String resolve(String base, String reference) {
    String path = normalise(reference.replace('\\', '/')).replaceAll("%(?!\\p{XDigit}{2})", "%25");
    path = path.matches("[A-Za-z]:/.*") ? "file:/" + path : path;
    if (!isWeb(path)) {
      path = path.replace("[", "%5B").replace("]", "%5D");
    }
    return Iris.resolve(base, path);
  }

  /** Returns the one spelling of a file's own base. */
  static String of(Path file) {
    return file.toAbsolutePath().normalize().toUri().toString();
  }

  static boolean isWeb(String uri) {
    return uri.matches("(?i)https?://.*");
  }

  static String decode(String uri) {
    return URLDecoder.decode(
        uri.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  /** Returns the file that a {@code file:} URI names, if it is on this machine and exists. */
  static @Nullable Path file(String uri) {
    String path = uri.replaceFirst("(?i)^file:(//(localhost)?(?=/))?", "");
    if (path.equals(uri) || !path.startsWith("/") || path.startsWith("//")) {
      return null;
    }
    // A '#' or a '%20' may be meant as in a URI, or be part of the name.
    for (String spelling : new String[] {decode(path), decode(path.replaceAll("#.*", "")), path}) {
      try {
        Path file = Path.of(spelling.replaceFirst("^/(?=[A-Za-z]:/)", ""));
        if (Files.isRegularFile(file)) {
          return file;
        }
      } catch (IllegalArgumentException noPath) {
        return null;
      }
    }
    return null;
  }
}
