# Installs BUILD to a prefix with a space, moves it, and builds and runs the program of this folder against it.
set(work ${BUILD}/tests/package)
file(REMOVE_RECURSE ${work})
file(WRITE ${work}/roster.csv "Name,Rating,Friend\nAda,5,Bo\nBo,4,Ada\nCy,3,\nDee,2,Cy\nEd,2,\nFay,1,\n")

function(run)
    execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()
run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${work}/first)
file(RENAME ${work}/first "${work}/a prefix")
run(${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR} -B ${work}/outside/build -G ${GENERATOR} -DCMAKE_CXX_COMPILER=${COMPILER}
    "-DCMAKE_PREFIX_PATH=${work}/a prefix")
run(${CMAKE_COMMAND} --build ${work}/outside/build)
run(${work}/outside/build/splitter ${work}/roster.csv)
file(REMOVE_RECURSE ${work})
