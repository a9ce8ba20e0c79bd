package spantruss.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of one of the paper's C++ programs. Its own clock leaves out the reading of the file. */
record Peer(long trussCount, double seconds) {
    private static final Pattern RESULT = Pattern.compile("(?m)^(\\d+)\\R-+\\RExecution time: ([\\d.]+) sec");

    static Peer run(Path binary, Path edgeList, Path workingFolder) throws IOException, InterruptedException {
        // The program names an output file after its argument, which therefore has to be this plain.
        Path input = workingFolder.resolve("peer.txt");
        Files.copy(edgeList, input, StandardCopyOption.REPLACE_EXISTING);
        Process process = new ProcessBuilder(binary.toAbsolutePath().toString(), "./peer.txt")
                .directory(workingFolder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher result = RESULT.matcher(output);
        if (process.waitFor() != 0 || !result.find()) {
            throw new IOException("The peer gave no count and time. It printed:\n" + output);
        }
        Files.delete(input);
        return new Peer(Long.parseLong(result.group(1)), Double.parseDouble(result.group(2)));
    }
}
