# The vaccine arm of dengue.yaml in deSolve, with its right-hand side in R. Prints solves a second.
library(deSolve)

humans <- 480000
slope <- function(time, y, p) {
  death <- 1 / (71 * 365)
  force <- p[["bites"]] * 0.375 * y[7] / humans
  bitten <- p[["bites"]] * 0.375 * y[3] / humans
  list(c(
    death * humans - (force + 0.05 + death) * y[1],
    0.05 * y[1] - (p[["leak"]] * force + death) * y[2],
    force * (y[1] + p[["leak"]] * y[2]) - (1 / 3 + death) * y[3],
    y[3] / 3 - death * y[4],
    6 * (1 - y[5] / (0.99 * 3 * humans)) * (y[6] + y[7]) - 0.34 * y[5],
    0.08 * y[5] - (bitten + 0.11) * y[6],
    bitten * y[6] - 0.11 * y[7]
  ))
}
once <- function() {
  rk4(c(humans - 10, 0, 10, 0, 3 * humans, 6 * humans, 0), seq(0, 365, by = 0.1), slope,
      c(bites = runif(1, 0.72, 0.88), leak = runif(1, 0.18, 0.22)))
}

invisible(once())
solves <- 40
cat("dengue", solves / system.time(for (i in seq_len(solves)) once())[["elapsed"]], "per second\n")
