format: jb-book
root: notebooks/index
parts:
  - caption: Start here
    chapters:
      - {file: notebooks/primer, title: Primer}
      - file: notebooks/scorecard
  - caption: "Rohmah et al.: SIRC, diabetes"
    chapters:
      - {file: notebooks/rohmah/model, title: Model}
      - {file: notebooks/rohmah/threshold, title: Threshold}
      - {file: notebooks/rohmah/simulation, title: Simulation}
      - {file: notebooks/rohmah/findings, title: Findings}
      - {file: notebooks/rohmah/explore, title: Explore}
  - caption: "Jannah et al.: SEIR"
    chapters:
      - {file: notebooks/jannah/model, title: Model}
      - {file: notebooks/jannah/threshold, title: Threshold}
      - {file: notebooks/jannah/simulation, title: Simulation}
      - {file: notebooks/jannah/findings, title: Findings}
      - {file: notebooks/jannah/explore, title: Explore}
  - caption: "Liza et al.: SEIR"
    chapters:
      - {file: notebooks/liza/model, title: Model}
      - {file: notebooks/liza/threshold, title: Threshold}
      - {file: notebooks/liza/simulation, title: Simulation}
      - {file: notebooks/liza/findings, title: Findings}
      - {file: notebooks/liza/explore, title: Explore}
  - caption: "Dewi et al.: SIR"
    chapters:
      - {file: notebooks/dewi/model, title: Model}
      - {file: notebooks/dewi/threshold, title: Threshold}
      - {file: notebooks/dewi/simulation, title: Simulation}
      - {file: notebooks/dewi/findings, title: Findings}
      - {file: notebooks/dewi/explore, title: Explore}
  - caption: "Zhafran and Arnellis: SEIRS"
    chapters:
      - {file: notebooks/zhafran/model, title: Model}
      - {file: notebooks/zhafran/threshold, title: Threshold}
      - {file: notebooks/zhafran/simulation, title: Simulation}
      - {file: notebooks/zhafran/findings, title: Findings}
      - {file: notebooks/zhafran/explore, title: Explore}
  - caption: Across the papers
    chapters:
      - file: notebooks/slips
      - file: notebooks/comparison
      - file: notebooks/beyond
      - file: notebooks/harder-proofs
      - file: notebooks/numerical-methods
      - file: notebooks/independent-engine
  - caption: "Manual: the library"
    chapters:
      - file: notebooks/library
      - file: book/manual/comparing
      - file: book/manual/python
  - caption: "Manual: the checker"
    chapters:
      - file: notebooks/tutorial
      - file: book/methods
      - file: book/manual/paper-file
      - file: book/manual/pasting
      - file: book/manual/conventions
      - file: book/manual/commands
      - file: book/manual/checking
      - file: book/manual/sbml
      - file: book/manual/explanations
      - file: book/manual/limits
      - file: book/manual/speed
  - caption: "Manual: working on the book"
    chapters:
      - file: book/manual/building
      - file: book/manual/chapters
      - file: book/manual/code
  - caption: Reference
    chapters:
      - file: book/glossary
      - file: book/references
      - file: book/cite
