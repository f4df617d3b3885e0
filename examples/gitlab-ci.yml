# Copy this job into .gitlab-ci.yml, and fill in the words in capitals.
annolint:
  image: python:3.11
  script:
    - pip install "git+ANNOLINT_GIT_URL@COMMIT"
    - annolint check --format gitlab --output annolint.json
  artifacts:
    when: always
    reports:
      codequality: annolint.json
