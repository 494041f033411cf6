package org.patina.lang.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import org.patina.lang.problem.TextFault;

/** Replaces a file so that a crash at any moment leaves either the old bytes or the new. */
final class AtomicWrite {
  private static final Set<PosixFilePermission> WRITE_BITS =
      Set.of(
          PosixFilePermission.OWNER_WRITE,
          PosixFilePermission.GROUP_WRITE,
          PosixFilePermission.OTHERS_WRITE);

  private AtomicWrite() {}

  static void replace(Path path, byte[] expected, byte[] replacement) throws FileException {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new FileException(
            TextFault.FILE_UNWRITABLE,
            "Only an ordinary file can be rewritten, not a pipe or device. Save the model to a file first.");
      }
      // Renaming onto a symbolic link would replace the link, not the file behind it.
      Path file = path.toRealPath();
      Path folder = Objects.requireNonNull(file.getParent());
      requireWritable(file, "The file");
      requireWritable(folder, "The file's folder");
      try (var draft = new Replacement(file)) {
        draft.fill(out -> out.write(replacement));
        // Compared last, to leave another writer the least time to slip in.
        if (!Arrays.equals(BoundedRead.head(file), expected)) {
          throw new FileException(
              TextFault.FILE_CHANGED,
              "The file changed after it was read, so it was left as it is. Run the command again.");
        }
        draft.takePlace();
      }
    } catch (NoSuchFileException e) {
      throw new FileException(
          TextFault.FILE_CHANGED,
          "The file was moved or deleted after it was read. Run the command again on its new path.",
          e);
    } catch (AccessDeniedException e) {
      throw new FileException(
          TextFault.FILE_READ_ONLY,
          "You may not replace this file. Close any program that locks it, and check its permissions.",
          e);
    } catch (IOException e) {
      throw new FileException(
          TextFault.FILE_UNWRITABLE,
          "The file cannot be written ("
              + FileException.reason(e)
              + "), so it was left as it is. Check that the disk has room, or work on a copy.",
          e);
    }
  }

  private static void requireWritable(Path path, String subject) throws IOException, FileException {
    if (isReadOnly(path)) {
      throw new FileException(
          TextFault.FILE_READ_ONLY,
          subject + " is read-only. Make it writable, or work on a copy.");
    }
  }

  /** The bits count too: an administrator may write anything, but the mark still means "do not". */
  static boolean isReadOnly(Path path) throws IOException {
    var posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    return !Files.isWritable(path)
        || (posix != null
            && Collections.disjoint(posix.readAttributes().permissions(), WRITE_BITS));
  }
}
