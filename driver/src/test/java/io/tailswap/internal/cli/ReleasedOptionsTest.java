package io.tailswap.internal.cli;

import io.tailswap.internal.release.Release;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** A command line that was written for the release still parses. */
class ReleasedOptionsTest {
    @Test
    void everyCommandKeepsItsOptionsAndTheirValues() throws IOException {
        Release.assertKept("options.txt", listing("tailswap", new CommandLine(Main.class).getCommandSpec()));
    }

    @Test
    void everySearchKeepsItsSettings() throws IOException {
        for (String line : Release.lines("searches.txt")) {
            List<String> words = List.of(line.split(" "));
            List<String> settings = words.stream()
                    .skip(1)
                    .flatMap(setting -> Stream.of("--search-set", setting))
                    .toList();
            Invocation.done("check", Release.CHECKOUT.resolve("examples/tiny"), "--search", words.get(0), settings);
        }
    }

    private static List<String> listing(String path, CommandSpec command) {
        List<String> facts = new ArrayList<>(List.of(path));
        command.options()
                .forEach(option -> Stream.of(option.names()).forEach(name -> describe(path, name, option, facts)));
        command.positionalParameters()
                .forEach(parameter ->
                        describe(path, "argument " + (parameter.index().min() + 1), parameter, facts));
        command.subcommands().forEach((name, sub) -> facts.addAll(listing(path + " " + name, sub.getCommandSpec())));
        return facts;
    }

    private static void describe(String command, String name, ArgSpec argument, List<String> facts) {
        String subject = command + " " + name;
        facts.add(subject + " takes " + argument.arity());
        if (argument.isMultiValue()) {
            facts.add(subject + " repeats");
        }
        if (argument.required()) {
            facts.add(command + Release.REQUIRES + name);
        }
        if (argument.completionCandidates() != null) {
            argument.completionCandidates()
                    .forEach(value -> facts.add(subject + " accepts " + value.toLowerCase(Locale.ROOT)));
        }
    }
}
