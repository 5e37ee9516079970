/* The command line. */
int main(void)
{
    return 2;
}
