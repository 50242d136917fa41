package io.tailswap.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.StreamSupport;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print a script that lets the Tab key complete commands and options.",
        footer = {
            "",
            "Examples:",
            "In ~/.bashrc:",
            "  source <(tailswap completion bash)",
            "In ~/.zshrc:",
            "  source <(tailswap completion zsh)"
        })
final class CompletionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "SHELL", arity = "0..1", description = "bash or zsh (${DEFAULT-VALUE}).")
    private String shell = "bash";

    @Override
    public Integer call() {
        if (!Set.of("bash", "zsh").contains(shell)) {
            throw new ParameterException(
                    command.commandLine(), "There is no completion for '" + shell + "'. Choose bash or zsh.");
        }
        CommandLine root = command.root().commandLine();
        root.getSubcommands().values().forEach(each -> offerChoices(each.getCommandSpec()));
        // One script serves both shells.
        command.commandLine().getOut().print(AutoComplete.bash(root.getCommandName(), root));
        return ExitStatus.DONE;
    }

    /**
     * Picocli would offer an enum's constants in capitals, which is not how the manual spells them. It also keeps
     * choices under their option's label, so options that share a label would share their choices.
     */
    private static void offerChoices(CommandSpec command) {
        for (OptionSpec option : List.copyOf(command.options())) {
            if (option.completionCandidates() != null) {
                List<String> choices = StreamSupport.stream(
                                option.completionCandidates().spliterator(), false)
                        .map(choice -> choice.toLowerCase(Locale.ROOT))
                        .toList();
                command.remove(option);
                command.addOption(option.toBuilder()
                        .paramLabel(option.longestName().substring("--".length()))
                        .completionCandidates(choices)
                        .build());
            }
        }
    }
}
