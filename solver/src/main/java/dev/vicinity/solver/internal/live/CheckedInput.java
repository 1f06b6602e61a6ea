package dev.vicinity.solver.internal.live;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Reads big-endian numbers from a stream, and keeps the checksum of what it has read. */
final class CheckedInput {
  private final InputStream in;
  private final ByteBuffer buffer = ByteBuffer.allocate(ScheduleWriter.BUFFER).limit(0);
  private final CRC32 checksum = new CRC32();
  private long summed;

  CheckedInput(InputStream in) {
    this.in = in;
  }

  byte readByte() throws IOException {
    return require(Byte.BYTES).get();
  }

  char readChar() throws IOException {
    return require(Character.BYTES).getChar();
  }

  int readInt() throws IOException {
    return require(Integer.BYTES).getInt();
  }

  long readLong() throws IOException {
    return require(Long.BYTES).getLong();
  }

  boolean isAtEnd() throws IOException {
    return !fill(1);
  }

  /** How many bytes have been read. */
  long position() {
    return summed + buffer.position();
  }

  /** The CRC-32 of those bytes. */
  int checksum() {
    dropRead();
    return (int) checksum.getValue();
  }

  private ByteBuffer require(int bytes) throws IOException {
    if (!fill(bytes)) {
      throw new EOFException(
          "the saved schedule is cut short, after " + (summed + buffer.limit()) + " bytes");
    }
    return buffer;
  }

  private boolean fill(int bytes) throws IOException {
    while (buffer.remaining() < bytes) {
      dropRead();
      int count = in.read(buffer.array(), buffer.limit(), buffer.capacity() - buffer.limit());
      if (count < 0) {
        return false;
      }
      buffer.limit(buffer.limit() + count);
    }
    return true;
  }

  private void dropRead() {
    checksum.update(buffer.array(), 0, buffer.position());
    summed += buffer.position();
    buffer.compact().flip();
  }
}
