package org.hizir.planning.solver;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.stream.Stream;

/** A program without its whole numbers, in GLOP. Each solve starts from the last, which makes a small change cheap. */
public final class Relaxation implements AutoCloseable {
    /** Presolving would lose the last basis. */
    private static final String WARM = "use_preprocessing: false use_dual_simplex: true";

    private final MPSolver solver;
    private final MPVariable[] variables;
    private final MPConstraint[] rows;

    public Relaxation(Program program) {
        solver = program.load("GLOP");
        variables = solver.variables();
        rows = solver.constraints();
    }

    public void setBounds(int variable, double least, double most) {
        variables[variable].setBounds(least, most);
    }

    public void setLimit(int row, double most) {
        rows[row].setUb(most);
    }

    public void requireAtLeast(double least, Sum sum) {
        MPConstraint row = solver.makeConstraint(least, Program.UNLIMITED);
        sum.terms.forEach((variable, coefficient) -> row.setCoefficient(variables[variable], coefficient));
    }

    public void minimise(Sum objective) {
        var goal = solver.objective();
        goal.clear();
        objective.terms.forEach((variable, coefficient) -> goal.setCoefficient(variables[variable], coefficient));
    }

    /** Solves with GLOP. The answer has neither values nor a bound if the time ran out. */
    public Program.Solved solve(double seconds) {
        long start = System.nanoTime();
        MPSolver.ResultStatus status = solve(WARM, seconds);
        if (status == MPSolver.ResultStatus.ABNORMAL) {
            // GLOP gave up over rounding errors, which the other simplex method with presolving usually avoids.
            status = solve(
                    "use_preprocessing: true use_dual_simplex: false", seconds - (System.nanoTime() - start) / 1e9);
        }
        if (status != MPSolver.ResultStatus.OPTIMAL) {
            return new Program.Solved(
                    null,
                    Program.UNLIMITED,
                    status == MPSolver.ResultStatus.INFEASIBLE ? Program.UNLIMITED : -Program.UNLIMITED);
        }
        double objective = solver.objective().value();
        return new Program.Solved(
                Stream.of(variables).mapToDouble(MPVariable::solutionValue).toArray(), objective, objective);
    }

    private MPSolver.ResultStatus solve(String settings, double seconds) {
        solver.setSolverSpecificParametersAsString(settings);
        solver.setTimeLimit(Program.toMillis(seconds));
        return solver.solve();
    }

    /** Of the last solve: how fast the objective rises as the variable leaves its bound. */
    public double getReducedCost(int variable) {
        return variables[variable].reducedCost();
    }

    @Override
    public void close() {
        solver.delete();
    }
}
