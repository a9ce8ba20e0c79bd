package spantruss.demo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.lang3.StringUtils;
import org.mozilla.universalchardet.UniversalDetector;

/** The text of a file, perhaps gzipped, and the encoding that it was read in. */
record TextFile(String text, Charset charset) {
    /** With a null charset, a detector chooses the encoding. */
    static TextFile read(Path file, Charset given) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new UnusableFileException("There is no file " + file.toAbsolutePath() + ".");
        }
        byte[] bytes = Files.readAllBytes(file);
        if (startsWith(bytes, 0x1f, 0x8b)) {
            try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                bytes = unzipped.readAllBytes();
            } catch (IOException damaged) {
                throw new UnusableFileException(
                        "The gzip file is cut short or damaged, so download or compress it again.");
            }
        }
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new UnusableFileException("This is a spreadsheet or a zip archive. Save or unpack it as CSV.");
        }
        String name = given == null ? UniversalDetector.detectCharset(new ByteArrayInputStream(bytes)) : given.name();
        if (name == null || !Charset.isSupported(name)) {
            throw unreadable("is empty, or in an encoding that cannot be told");
        }
        Charset charset = Charset.forName(name);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notThisCharset) {
            throw unreadable("is not " + charset + " throughout");
        }
        // DOS ends a file with Ctrl-Z, and some exports fill it up with NUL.
        text = StringUtils.stripEnd(text, "\0\u001a").replace("\ufeff", "");
        if (text.indexOf('\0') >= 0) {
            throw unreadable("holds NUL bytes when it is read as " + charset);
        }
        return new TextFile(text, charset);
    }

    private static UnusableFileException unreadable(String finding) {
        return new UnusableFileException(
                "The file " + finding + ". Save it as UTF-8, or name its encoding, as in --encoding windows-1250.");
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
    }
}
