package spantruss.demo;

/** A file that cannot be loaded as it is. The message names the cause and what to do. */
final class UnusableFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnusableFileException(String message) {
        super(message);
    }
}
