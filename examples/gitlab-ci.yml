# Copy this job into .gitlab-ci.yml, and fill in the words in capitals.
annolint:
  image: python:3.11
  variables:
    ANNOLINT_CACHE_DIR: /tmp/annolint-cache
  # GitLab keeps only folders of the checkout. The cache is moved out of it, and one that is committed is not used.
  cache:
    key: annolint
    paths: [.annolint-cache]
    when: always
  script:
    - pip install "git+ANNOLINT_GIT_URL@COMMIT"
    - if [ -d .annolint-cache ] && [ -z "$(git ls-files .annolint-cache)" ]; then mv .annolint-cache "$ANNOLINT_CACHE_DIR"; fi
    - annolint check --format gitlab --output annolint.json
  after_script:
    - rm -rf .annolint-cache && mv "$ANNOLINT_CACHE_DIR" .annolint-cache
  artifacts:
    when: always
    reports:
      codequality: annolint.json
