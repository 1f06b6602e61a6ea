package dev.vicinity.minizinc.internal.read;

/** A position in a file. Lines and columns count from 1, and columns count bytes. */
public record Place(String file, long line, long column) {
  /** The exception that blames this place. */
  public FlatZincException error(String cause) {
    return new FlatZincException(this + ": " + cause);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
