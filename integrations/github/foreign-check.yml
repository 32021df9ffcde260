# Copy to .github/workflows/. It expects foreign-check among the devDependencies of the repository's package.json, and a
# committed foreign-check.json with its baselines.
name: foreign-check

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  foreign-check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - name: Build the jars
        id: build
        run: ./gradlew assemble # or: mvn --batch-mode -DskipTests package

      - name: Check, with annotations
        run: node_modules/.bin/foreign-check --format github

      - name: Write the job summary
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        run: node_modules/.bin/foreign-check --format markdown >> "$GITHUB_STEP_SUMMARY" || test $? -eq 1
