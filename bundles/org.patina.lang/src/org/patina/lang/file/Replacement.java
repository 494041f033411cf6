package org.patina.lang.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;

/** A hidden file beside a target, which takes its place once it is whole, or is removed. */
final class Replacement implements Closeable {
  private static final Pattern NAME =
      Pattern.compile("\\.patina-\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");

  /** Should its writer be only slow, that write fails and its target stays as it was. */
  private static final Duration ABANDONED_AFTER = Duration.ofMinutes(10);

  private final Path target;
  private final Path draft;

  /** The target is absolute, and no symbolic link to a file. */
  Replacement(Path target) {
    this.target = target;
    this.draft = target.resolveSibling(".patina-" + UUID.randomUUID() + ".tmp");
  }

  /** Writes the content through to the disk, with the target's permissions if there is one. */
  void fill(WholeFile.Content content) throws IOException {
    try {
      // Ctrl-C skips `close`.
      draft.toFile().deleteOnExit();
    } catch (IllegalStateException stopping) {
      throw new IOException("Patina is being stopped", stopping);
    }
    boolean replaces = Files.exists(target);
    if (replaces && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      // The target may be private.
      Files.createFile(
          draft,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      Files.createFile(draft);
    }
    removeAbandoned();
    try (var out = Files.newOutputStream(draft, StandardOpenOption.WRITE)) {
      content.writeTo(out);
    }
    try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      written.force(true);
    }
    if (replaces) {
      copyAccess(target, draft);
    }
  }

  void takePlace() throws IOException {
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(draft);
  }

  /** A process that is killed outright, or a power cut, leaves its draft behind. */
  private void removeAbandoned() {
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(
            Objects.requireNonNull(draft.getParent()),
            file -> NAME.matcher(String.valueOf(file.getFileName())).matches())) {
      // By the folder's clock, which on a shared drive is not ours.
      Instant old = Files.getLastModifiedTime(draft).toInstant().minus(ABANDONED_AFTER);
      for (Path other : drafts) {
        if (Files.isRegularFile(other, LinkOption.NOFOLLOW_LINKS)
            && other.toFile().lastModified() < old.toEpochMilli()) {
          // False for a colleague's draft that we may not remove, which stops no other.
          other.toFile().delete();
        }
      }
    } catch (IOException | DirectoryIteratorException unlisted) {
      // Tidying up is no reason to fail the write.
    }
  }

  private static void copyAccess(Path file, Path draft) throws IOException {
    var posix = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (posix != null) {
      PosixFileAttributes original = Files.readAttributes(file, PosixFileAttributes.class);
      // Some mounted shares fix the permissions, and refuse even a change that changes nothing.
      if (!posix.readAttributes().permissions().equals(original.permissions())) {
        posix.setPermissions(original.permissions());
      }
      copyOwner(original, posix);
      return;
    }
    var acl = Files.getFileAttributeView(file, AclFileAttributeView.class);
    if (acl != null) {
      Files.getFileAttributeView(draft, AclFileAttributeView.class).setAcl(acl.getAcl());
    }
  }

  private static void copyOwner(PosixFileAttributes original, PosixFileAttributeView draft)
      throws IOException {
    try {
      draft.setGroup(original.group());
      draft.setOwner(original.owner());
    } catch (FileSystemException notPermitted) {
      // Only an administrator may give a file away. A colleague's file becomes the writer's.
    }
  }
}
