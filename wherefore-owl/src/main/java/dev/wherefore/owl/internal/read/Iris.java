package dev.wherefore.owl.internal.read;

/**
 * Reference resolution by RFC 3986, section 5.2. {@link java.net.URI} follows its forerunner, and
 * so misreads a lone query, and bases such as {@code file:///a/} and {@code urn:a}.
 */
public final class Iris {
  private Iris() {}

  public static boolean isAbsolute(String reference) {
    return pathOrAuthority(reference) > 0;
  }

  /** Returns the IRI that a reference stands for. An absolute one stays as it is written. */
  public static String resolve(String base, String reference) {
    if (isAbsolute(reference)) {
      return reference;
    }
    String page = base.substring(0, firstOf(base, "#", 0));
    if (reference.isEmpty() || reference.charAt(0) == '#') {
      return page.concat(reference);
    }
    String whole = reference.replace(" ", "%20");
    int scheme = pathOrAuthority(page);
    int query = firstOf(page, "?", 0);
    if (whole.charAt(0) == '?') {
      return page.substring(0, query).concat(whole);
    }
    int tail = firstOf(whole, "?#", 0);
    int ownPath = pathOf(whole, 0);
    String path = whole.substring(ownPath, tail);
    int basePath = ownPath > 0 ? scheme : pathOf(page, scheme);
    if (ownPath == 0 && !path.startsWith("/")) {
      int folder = Math.max(basePath, page.lastIndexOf('/', query - 1) + 1);
      path =
          (basePath > scheme && basePath == query ? "/" : page.substring(basePath, folder)) + path;
    }
    return page.substring(0, basePath)
        + whole.substring(0, ownPath)
        + withoutDotSegments(path)
        + whole.substring(tail);
  }

  /** Returns what follows the scheme's colon, or 0 if there is no scheme. */
  private static int pathOrAuthority(String iri) {
    for (int i = 0; i < iri.length(); i++) {
      char next = iri.charAt(i);
      if (next == ':' || next == '/' || next == '#' || next == '?') {
        return next == ':' && i > 0 ? i + 1 : 0;
      }
    }
    return 0;
  }

  /** Skips the authority, if one starts here. */
  private static int pathOf(String iri, int from) {
    return iri.startsWith("//", from) ? firstOf(iri, "/?#", from + 2) : from;
  }

  private static int firstOf(String text, String stops, int from) {
    int first = text.length();
    for (int i = 0; i < stops.length(); i++) {
      int at = text.indexOf(stops.charAt(i), from);
      first = at < 0 ? first : Math.min(first, at);
    }
    return first;
  }

  private static String withoutDotSegments(String path) {
    StringBuilder kept = new StringBuilder();
    for (int at = 0; at < path.length(); ) {
      int end = firstOf(path, "/", at + 1);
      String segment = path.substring(at, end);
      switch (segment) {
        case ".", ".." -> end++;
        case "/.", "/.." -> {
          if (segment.equals("/..")) {
            kept.setLength(Math.max(0, kept.lastIndexOf("/")));
          }
          kept.append(end == path.length() ? "/" : "");
        }
        default -> kept.append(segment);
      }
      at = end;
    }
    return kept.toString();
  }
}
