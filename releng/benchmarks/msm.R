# Fits a table of FitCase with msm, from the same guesses as models/fit-CASE.patina.
# Arguments: the case, the table, and Patina's estimates in the order of its `fit` line.
# Prints the median milliseconds of a fit, its -2 log L, and -2 log L at Patina's estimates.
if (!requireNamespace("msm", quietly = TRUE)) quit(status = 3)
arguments <- commandArgs(trailingOnly = TRUE)
hidden <- arguments[1] == "hidden"
visits <- read.csv(arguments[2])

square <- function(from, to, values) {
  result <- matrix(0, 4, 4)
  result[cbind(from, to)] <- values
  result
}

fit <- function(values, ...) {
  if (hidden) {
    msm::msm(found ~ age, subject = asset, data = visits, deathexact = 4,
             qmatrix = square(c(1, 1, 2, 2, 3), c(2, 4, 3, 4, 4), values[1:5]),
             ematrix = square(c(1, 2, 2, 3), c(2, 1, 3, 2), values[6:9]), ...)
  } else {
    msm::msm(found ~ age, subject = asset, data = visits, deathexact = 4,
             qmatrix = square(c(1, 1, 2, 2, 2, 3, 3), c(2, 4, 1, 3, 4, 2, 4), values), ...)
  }
}

guesses <- if (hidden) c(0.15, 0.02, 0.2, 0.08, 0.13, rep(0.1, 4)) else c(0.25, 0.25, 0.17, 0.17, 0.17, 0.25, 0.25)
best <- fit(guesses) # Also the warm-up.
seconds <- replicate(3, system.time(fit(guesses))[["elapsed"]])
at_ours <- fit(as.numeric(arguments[-(1:2)]), fixedpars = TRUE)
cat(sprintf("%.9f\n", c(1000 * median(seconds), best$minus2loglik, at_ours$minus2loglik)), sep = "")
