package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.instance.GraphInstance;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads {@code col}: {@code c} comments, one {@code p edge n m}, then {@code e u v} an edge. */
final class Dimacs {
  private static final String KINDS = "(?i)edges?|col";
  private static final String HEADER = "'p edge VERTICES EDGES'";
  private static final int UNDECLARED = -1;

  private final Words words;
  private final IntList from = new IntArrayList();
  private final IntList to = new IntArrayList();
  private int vertices = UNDECLARED;
  private int declaredEdges;
  private int loops;
  private int firstLoop;

  Dimacs(TextFile file) {
    words = new Words(file);
  }

  static boolean recognises(TextFile file) {
    return Pattern.compile("(?im)^\\h*p\\h+(" + KINDS + ")\\h+\\d").matcher(file.head()).find();
  }

  GraphInstance read() throws IOException {
    while (words.hasNext()) {
      String tag = words.nextWord("line's tag");
      switch (tag.toLowerCase(Locale.ROOT)) {
        case "e" -> readEdge();
        case "p" -> readHeader();
        default -> skipComment(tag);
      }
    }
    if (vertices == UNDECLARED) {
      throw words.error("the file ends before the line " + HEADER);
    }
    List<String> notes = new ArrayList<>();
    checkEdgeCount(notes);
    if (loops > 0) {
      notes.add(
          loops == 1
              ? "ignored a self-loop on vertex " + firstLoop
              : "ignored " + loops + " self-loops, the first on vertex " + firstLoop);
    }
    return new GraphInstance(vertices, from.toIntArray(), to.toIntArray(), List.copyOf(notes));
  }

  private void skipComment(String tag) throws IOException {
    if (Character.toLowerCase(tag.charAt(0)) != 'c') {
      throw words.error(
          tag.equalsIgnoreCase("n")
              ? "an 'n' line weights a vertex, which is a different problem; remove these lines"
              : "a line starts with c, p or e, not " + quote(tag));
    }
    if (words.hasNextOnLine()) {
      words.nextLine("comment");
    }
  }

  private void readHeader() throws IOException {
    if (vertices != UNDECLARED) {
      throw words.error("a second 'p' line; a file holds one graph");
    }
    String kind = words.nextWordOnLine("word 'edge'");
    if (!kind.matches(KINDS)) {
      throw words.error("expected " + HEADER + ", not a problem of kind " + quote(kind));
    }
    vertices = words.count(words.nextOnLine("number of vertices"), "vertices");
    declaredEdges = words.nextOnLine("number of edges");
    words.endLine("the number of edges");
  }

  private void readEdge() throws IOException {
    if (vertices == UNDECLARED) {
      throw words.error("an edge comes before the line " + HEADER);
    }
    int one = vertex("first vertex");
    int other = vertex("second vertex");
    words.endLine("an edge's two vertices");
    if (one != other) {
      from.add(one - 1);
      to.add(other - 1);
    } else if (loops++ == 0) {
      firstLoop = one;
    }
  }

  private int vertex(String what) throws IOException {
    int vertex = words.nextOnLine(what);
    if (vertex < 1 || vertex > vertices) {
      throw words.error("an edge has vertex " + vertex + ", but vertices go from 1 to " + vertices);
    }
    return vertex;
  }

  /**
   * Colouring part of a graph gives a wrong answer, so too few edges are refused. Exactly half is
   * let through, since a header may count each edge from both ends.
   */
  private void checkEdgeCount(List<String> notes) {
    long listed = (long) from.size() + loops;
    String mismatch = "the 'p' line declares " + declaredEdges + " edges, but there are " + listed;
    if (listed < declaredEdges && 2 * listed != declaredEdges) {
      throw words.error(mismatch + "; the file may be cut off");
    }
    if (listed != declaredEdges) {
      notes.add(mismatch);
    }
  }
}
